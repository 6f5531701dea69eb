import { z } from 'zod';
import { lineSchema } from '../../values.ts';
import { identity } from '../commonSchema.ts';

export const profileSchema = z.object({
  kind: z.literal('profile'),
  ...identity,
  field: z.string(),
  /** Further curves in the same chart. */
  moreFields: z.array(z.string()).default([]),
  /** Null leaves it to the worker to find a line that crosses data. */
  line: lineSchema.nullable().default(null),
  /** On a surface in space, the axis along which the line is projected onto it. */
  projectAlong: z.enum(['x', 'y', 'z']).nullable().default(null),
  logValues: z.boolean().default(false),
  logDistance: z.boolean().default(false),
});
