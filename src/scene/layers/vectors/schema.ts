import { z } from 'zod';
import { dimension, identity, labels, optionalPlane, style } from '../commonSchema.ts';
import { flow } from '../flowSchema.ts';

export const vectorsSchema = z.object({
  kind: z.literal('vectors'),
  ...identity,
  vector: z.string(),
  /** The scalar that colours the arrows. */
  field: z.string().nullable().default(null),
  plane: optionalPlane,
  d: dimension,
  labels,
  /** An arrow at every n-th vertex; null spreads a readable number evenly. */
  frequency: z.int().min(1).nullable().default(null),
  scale: z.number().positive().default(1),
  /** `capped` cuts the few longest arrows short, so that they do not shrink the rest to dots. */
  lengths: z.enum(['proportional', 'capped', 'equal']).default('proportional'),
  ...flow,
  ...style('label'),
});
