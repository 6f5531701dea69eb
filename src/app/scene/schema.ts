import { z } from 'zod';
import { MOST_DETAIL } from '../../mesh/subdivide/limits.ts';
import { LAYER_SCHEMAS } from '../layers/schemas.ts';
import { colourSchema, vec3Schema } from './values.ts';

// The scene document. Saved scenes leave out what has a default, so a default never changes within a format version.

const sourceSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('files'), names: z.array(z.string()).min(1) }),
  z.object({ kind: z.literal('urls'), urls: z.array(z.string()).min(1) }),
  z.object({
    kind: z.literal('hypercube'),
    cells: z.array(z.int().min(1)).min(1),
    box: z.array(z.tuple([z.number(), z.number()])).optional(),
  }),
]);

const planeSchema = z.object({
  id: z.string(),
  name: z.string(),
  point: vec3Schema,
  normal: vec3Schema.refine((normal) => normal.some((entry) => entry !== 0), 'a normal cannot be zero'),
});

export const colourScaleSchema = z.object({
  field: z.string(),
  map: z.enum(['viridis', 'turbo', 'jet', 'inferno', 'diverging', 'grey']).default('viridis'),
  reversed: z.boolean().default(false),
  /** Zero for a continuous map. */
  bands: z.int().min(0).max(256).default(0),
  logarithmic: z.boolean().default(false),
  symmetric: z.boolean().default(false),
  allSteps: z.boolean().default(false),
  /** Null follows the field. */
  min: z.number().nullable().default(null),
  max: z.number().nullable().default(null),
  colorbar: z.boolean().default(true),
});

const cameraSchema = z.object({
  azimuth: z.number().default(-37.5),
  elevation: z.number().min(-90).max(90).default(30),
  orthographic: z.boolean().default(false),
  /** The point looked at, and half of what the picture's shorter side spans there; null keeps the mesh fitted. */
  focus: z.object({ target: vec3Schema, size: z.number().positive() }).nullable().default(null),
});

const groupColoursSchema = z.record(z.string().regex(/^\d+:/), colourSchema).default({});

export const layerSchema = z.discriminatedUnion('kind', LAYER_SCHEMAS);

export const sceneSchema = z.object({
  title: z.string().default(''),
  source: sourceSchema,
  /** Null for the file's usual labels. */
  labelling: z.string().nullable().default(null),
  /** A formula per coordinate; empty for none. */
  mapping: z.array(z.string()).default([]),
  /** Values of x4, x5… for a mesh above 3D; a missing one is the middle of its range. */
  section: z.array(z.number()).default([]),
  warp: z.object({ field: z.string(), scale: z.number() }).nullable().default(null),
  /** Height per unit of a raised field; null chooses one. */
  heightScale: z.number().positive().nullable().default(null),
  /** Into how many parts the edges of curved elements are cut; null chooses. */
  detail: z.int().min(1).max(MOST_DETAIL).nullable().default(null),
  step: z.int().min(0).default(0),
  /** The time of the first step and the gap between steps; null for the files' own times. */
  timing: z.object({ start: z.number(), step: z.number().positive() }).nullable().default(null),
  /** What the numbers in the names of the mesh files count; null for what the files suggest. */
  numbers: z.enum(['steps', 'pieces']).nullable().default(null),
  /** The user's order of components for tensors whose files state none. */
  componentOrders: z.array(z.object({ field: z.string(), names: z.array(z.string()) })).default([]),
  fields: z.array(z.object({ name: z.string().min(1), formula: z.string() })).default([]),
  scales: z.array(colourScaleSchema).default([]),
  /** Groups are keyed `dimension:label`. */
  hidden: z.array(z.string()).default([]),
  colours: groupColoursSchema,
  /** The same two for the labellings that were in use before. */
  otherLabellings: z
    .array(z.object({ name: z.string(), hidden: z.array(z.string()), colours: groupColoursSchema }))
    .default([]),
  planes: z.array(planeSchema).default([]),
  /** Later layers are drawn over earlier ones where they coincide. */
  layers: z.array(layerSchema).default([]),
  camera: cameraSchema.prefault({}),
  axes: z.boolean().default(false),
});

export type Scene = z.infer<typeof sceneSchema>;
export type MeshSource = Scene['source'];
export type ScenePlane = z.infer<typeof planeSchema>;
export type ColourScale = z.infer<typeof colourScaleSchema>;
export type Camera = Scene['camera'];
export type Layer = z.infer<typeof layerSchema>;
export type LayerOf<Kind extends Layer['kind']> = Extract<Layer, { kind: Kind }>;
/** A layer's settings, where those with a default may be left out. */
export type LayerSettings =
  z.input<typeof layerSchema> extends infer Each ? (Each extends unknown ? Omit<Each, 'id'> : never) : never;
