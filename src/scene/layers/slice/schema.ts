import { z } from 'zod';
import { identity, labels, style } from '../commonSchema.ts';

export const sliceSchema = z.object({
  kind: z.literal('slice'),
  ...identity,
  plane: z.string(),
  /** Null for the cut mesh alone. */
  field: z.string().nullable().default(null),
  /** Whether a slice without a field is darkened as it turns from the light. One with a field never is. */
  shaded: z.boolean().default(true),
  labels,
  ...style('field'),
});
