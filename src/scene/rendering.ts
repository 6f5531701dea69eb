import { z } from 'zod';

/** How a view's surfaces and edges are drawn. The defaults are the look of scenes that were saved without a setting. */
export const renderingSchema = z.object({
  /** Light follows the curved surface that the faces stand for, with a sheen where no field is shown. */
  smooth: z.boolean().default(false),
  /** Thin lines on silhouettes and sharp edges. */
  outlines: z.boolean().default(false),
  /** Hollows and inner corners are darker, in a picture without a field. */
  contactShading: z.boolean().default(false),
  /** Edges too close to tell apart become a tone, instead of fading out. */
  edgeTone: z.boolean().default(false),
});

export type Rendering = z.infer<typeof renderingSchema>;

/** What a newly opened mesh starts with. */
export const FIRST_RENDERING: Rendering = { smooth: true, outlines: true, contactShading: true, edgeTone: true };

/** Whether the worker has to find the normals and folds of surfaces. */
export function needsRelief({ smooth, outlines, contactShading }: Rendering): boolean {
  return smooth || outlines || contactShading;
}
