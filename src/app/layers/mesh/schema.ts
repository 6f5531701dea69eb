import { z } from 'zod';
import { paintSchema } from '../../scene/values.ts';
import { cells, identity, style } from '../commonSchema.ts';

export const meshSchema = z.object({
  kind: z.literal('mesh'),
  ...identity,
  ...cells,
  ...style('label', 'ink'),
  /** Outline each surface label. */
  bounds: z.boolean().default(false),
  boundsColour: paintSchema.default('ink'),
});
