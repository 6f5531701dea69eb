import { z } from 'zod';
import { dimension, identity, labels, optionalPlane } from '../commonSchema.ts';

export const measuresSchema = z.object({
  kind: z.literal('measures'),
  ...identity,
  field: z.string(),
  plane: optionalPlane,
  d: dimension,
  labels,
  /** Whether to integrate over the mesh as a warp has moved it. */
  warped: z.boolean().default(true),
});
