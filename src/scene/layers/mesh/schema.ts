import { z } from 'zod';
import { paintSchema } from '../../values.ts';
import { cells, identity, style } from '../commonSchema.ts';

export const meshLayerSchema = z.object({
  kind: z.literal('mesh'),
  ...identity,
  ...cells,
  ...style('label', 'ink'),
  /** Outline each surface label. */
  bounds: z.boolean().default(false),
  boundsColour: paintSchema.default('ink'),
});
