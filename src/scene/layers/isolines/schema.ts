import { z } from 'zod';
import { vec3Schema } from '../../values.ts';
import { dimension, identity, labels, optionalPlane, style } from '../commonSchema.ts';

export const isolinesSchema = z.object({
  kind: z.literal('isolines'),
  ...identity,
  field: z.string(),
  plane: optionalPlane,
  /** 2 for the labelled surfaces of a volume mesh, in place of its skin. */
  d: dimension,
  labels,
  count: z.int().min(0).max(1000).default(10),
  /** Takes about `count` round levels from the values on the layer's own surface, and not even ones from the whole mesh. */
  round: z.boolean().default(false),
  /** The range that round levels are taken from once the plane has moved, so that they hold still. */
  held: z.object({ field: z.string(), min: z.number(), max: z.number() }).nullable().default(null),
  /** A list, `a:step:b` or `linspace(a,b,n)`; when empty, `count` even levels. */
  values: z.string().default(''),
  /** Levels added by clicking a surface. */
  extra: z.array(z.number()).default([]),
  ...style('field'),
  raised: z.boolean().default(false),
  levelBar: z.boolean().default(false),
  format: z.string().default('%g'),
  writeValues: z.boolean().default(false),
  pins: z.array(z.object({ value: z.number(), near: vec3Schema })).default([]),
});
