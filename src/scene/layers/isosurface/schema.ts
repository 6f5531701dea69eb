import { z } from 'zod';
import { identity, labels, style } from '../commonSchema.ts';

export const isosurfaceSchema = z.object({
  kind: z.literal('isosurface'),
  ...identity,
  of: z.string(),
  /** Null for the middle of the range. */
  value: z.number().nullable().default(null),
  /** The scalar that colours the surface. */
  field: z.string().nullable().default(null),
  labels,
  ...style('field'),
});
