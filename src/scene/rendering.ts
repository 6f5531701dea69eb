import { z } from 'zod';

/** How a view's surfaces and edges are drawn. The defaults are the look of scenes that were saved without a setting. */
export const renderingSchema = z.object({ smooth: z.boolean().default(false) });

export type Rendering = z.infer<typeof renderingSchema>;

/** What a newly opened mesh starts with. */
export const FIRST_RENDERING: Rendering = { smooth: true };
