import type { Vec3 } from '../mesh/model/mesh.ts';
import { unit } from '../mesh/model/vec3.ts';
import type { LineStyle } from '../scene/values.ts';

// How lines and light are drawn. The shaders and the SVG writer share these numbers, so that their pictures match.

/** Lengths of dashes and gaps in turn, in line widths. */
export const DASHES: Record<LineStyle, readonly number[]> = {
  solid: [],
  dashed: [5, 3],
  dotted: [1.2, 1.8],
  dashdot: [5, 2, 1.2, 2],
};

/** A face's colour is multiplied by AMBIENT at the least: more shade would falsify it against the colorbar. */
export const AMBIENT = 0.6;
/** In eye coordinates. */
export const LIGHT: Vec3 = unit([-0.3, 0.45, 0.85]);

/** Mesh edges fade out between these mean heights of a triangle, in line widths. */
export const CROWDED_SPACING = 1.5;
export const CLEAR_SPACING = 8;

/** An arrow's head takes this share of its length, up to so many pixels plus three line widths. */
export const ARROW_HEAD_SHARE = 0.42;
export const ARROW_HEAD_PIXELS = 5;
