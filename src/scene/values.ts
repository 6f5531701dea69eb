import { z } from 'zod';

// The small value types that the scene document and its layers share.

// Zod would otherwise compile its checks with `Function`, which the page's content policy forbids.
z.config({ jitless: true });

export const vec3Schema = z.tuple([z.number(), z.number(), z.number()]);
export const colourSchema = z.templateLiteral(['#', z.string().regex(/^[0-9a-fA-F]{6}$/)]);
export type Colour = z.infer<typeof colourSchema>;

/**
 * `field` interpolates the scalar, and `flat` gives each cell its mean. `ink` is black, or white in the dark theme.
 * `contrast` is white or black, whichever shows better on the colour map of the layer's field.
 */
export const paintSchema = z.union([z.enum(['none', 'label', 'field', 'flat', 'ink', 'contrast']), colourSchema]);
export type Paint = z.infer<typeof paintSchema>;

export const fractionSchema = z.number().min(0).max(1);
export const lineStyleSchema = z.enum(['solid', 'dashed', 'dotted', 'dashdot']);
export type LineStyle = z.infer<typeof lineStyleSchema>;

/** The two ends of a straight line. */
export const lineSchema = z.tuple([vec3Schema, vec3Schema]);
export type Line = z.infer<typeof lineSchema>;

/** Scenes hold one mesh today, and this is its id unless a file says otherwise. */
export const FIRST_MESH = 'mesh1';
