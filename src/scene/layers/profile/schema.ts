import { z } from 'zod';
import { lineSchema } from '../../values.ts';
import { identity } from '../commonSchema.ts';

export const profileSchema = z.object({
  kind: z.literal('profile'),
  ...identity,
  field: z.string(),
  line: lineSchema,
});
