import { z } from 'zod';
import { lineSchema } from '../../values.ts';
import { identity, labels, optionalPlane, style } from '../commonSchema.ts';
import { flow } from '../flowSchema.ts';

export const streamlinesSchema = z.object({
  kind: z.literal('streamlines'),
  ...identity,
  vector: z.string(),
  field: z.string().nullable().default(null),
  plane: optionalPlane,
  labels,
  count: z.int().min(1).max(500).default(30),
  /** The ends of the line that the seeds lie on; null spreads them over the mesh. */
  line: lineSchema.nullable().default(null),
  arrowheads: z.boolean().default(true),
  ...flow,
  ...style('ink'),
});
