import { z } from 'zod';
import { FIRST_MESH, fractionSchema, lineStyleSchema, type Paint, paintSchema } from '../values.ts';

// Groups of settings that several layer kinds spread into their schemas.

export const identity = {
  id: z.string(),
  mesh: z.string().default(FIRST_MESH),
  /** Empty for a name made from the layer's settings. */
  name: z.string().default(''),
  visible: z.boolean().default(true),
};

/** A list such as `1:2:7, 20`; empty for all labels. */
export const labels = z.string().default('');

/** Null for the mesh's own dimension. */
export const dimension = z.int().min(0).max(3).nullable().default(null);

/** The id of the plane whose slice the layer lies on, or null for the mesh itself. */
export const optionalPlane = z.string().nullable().default(null);

const styleSchema = z.object({
  colour: paintSchema,
  opacity: fractionSchema.default(1),
  edges: paintSchema,
  edgeOpacity: fractionSchema.default(1),
  /** In pixels; null for thin edges and bolder curves. */
  lineWidth: z.number().min(0.1).max(20).nullable().default(null),
  lineStyle: lineStyleSchema.default('solid'),
  markerSize: z.number().min(1).max(40).default(9),
  legend: z.boolean().default(true),
});
export type Style = z.infer<typeof styleSchema>;

type StyleShape = Omit<typeof styleSchema.shape, 'colour' | 'edges'> &
  Record<'colour' | 'edges', z.ZodDefault<typeof paintSchema>>;

export function style(colour: Paint, edges: Paint = 'none'): StyleShape {
  return { ...styleSchema.shape, colour: paintSchema.default(colour), edges: paintSchema.default(edges) };
}

/** Settings of the layers that draw the mesh's own cells. */
export const cells = {
  d: dimension,
  labels,
  cutPlanes: z.array(z.string()).default([]),
  clip: z.enum(['cells', 'smooth']).default('cells'),
  explode: z.number().min(0).max(5).default(0),
  /** Whether the layer turns almost transparent while another one draws inside the solid. */
  fades: z.boolean().default(false),
};
export type CellSettings = z.infer<z.ZodObject<typeof cells>>;
