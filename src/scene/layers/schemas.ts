import { checkSchema } from './check/schema.ts';
import { isolinesSchema } from './isolines/schema.ts';
import { isosurfaceSchema } from './isosurface/schema.ts';
import { measuresSchema } from './measures/schema.ts';
import { meshLayerSchema } from './mesh/schema.ts';
import { probesSchema } from './probes/schema.ts';
import { profileSchema } from './profile/schema.ts';
import { scalarSchema } from './scalar/schema.ts';
import { sliceSchema } from './slice/schema.ts';
import { streamlinesSchema } from './streamlines/schema.ts';
import { vectorsSchema } from './vectors/schema.ts';

/** Listed apart from the models, because the scene's type is built from these and the models use that type. */
export const LAYER_SCHEMAS = [
  meshLayerSchema,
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
