import { checkSchema } from './check/schema.ts';
import { isolinesSchema } from './isolines/schema.ts';
import { isosurfaceSchema } from './isosurface/schema.ts';
import { measuresSchema } from './measures/schema.ts';
import { meshSchema } from './mesh/schema.ts';
import { probesSchema } from './probes/schema.ts';
import { profileSchema } from './profile/schema.ts';
import { scalarSchema } from './scalar/schema.ts';
import { sliceSchema } from './slice/schema.ts';
import { streamlinesSchema } from './streamlines/schema.ts';
import { vectorsSchema } from './vectors/schema.ts';

/** Apart from the table of kinds, because the scene's type is built from these and the kinds use that type. */
export const LAYER_SCHEMAS = [
  meshSchema,
  scalarSchema,
  sliceSchema,
  isolinesSchema,
  vectorsSchema,
  isosurfaceSchema,
  streamlinesSchema,
  profileSchema,
  probesSchema,
  measuresSchema,
  checkSchema,
] as const;
