import { z } from 'zod';
import { identity } from '../commonSchema.ts';

export const checkSchema = z.object({
  kind: z.literal('check'),
  ...identity,
  field: z.string().default('quality()'),
  /** Only cells whose value lies in this range are drawn. */
  brush: z.tuple([z.number(), z.number()]).nullable().default(null),
  /** The kind of defect to mark. */
  finding: z.string().nullable().default(null),
});
