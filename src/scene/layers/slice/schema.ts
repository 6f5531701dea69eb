import { z } from 'zod';
import { identity, labels, style } from '../commonSchema.ts';

export const sliceSchema = z.object({
  kind: z.literal('slice'),
  ...identity,
  plane: z.string(),
  /** Null for the cut mesh alone. */
  field: z.string().nullable().default(null),
  labels,
  ...style('field'),
});
