import { z } from 'zod';
import { vec3Schema } from '../../scene/values.ts';
import { identity } from '../commonSchema.ts';

export const profileSchema = z.object({
  kind: z.literal('profile'),
  ...identity,
  field: z.string(),
  line: z.tuple([vec3Schema, vec3Schema]),
});
