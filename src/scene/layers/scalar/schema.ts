import { z } from 'zod';
import { cells, identity, style } from '../commonSchema.ts';

export const scalarSchema = z.object({
  kind: z.literal('scalar'),
  ...identity,
  field: z.string(),
  ...cells,
  ...style('field'),
  /** Lift a 2D mesh to z = u, or a 1D mesh to the graph y = u. */
  raised: z.boolean().default(false),
});
