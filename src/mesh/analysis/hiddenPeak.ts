import { cornerReader } from '../fields/interpolate.ts';
import type { Range, Values } from '../model/field.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import { pointAt } from '../model/vec3.ts';
import { outsideFacets } from '../surface/boundary.ts';
import { spreadIndices } from './spread.ts';

const SAMPLES = 3000;
/** A field whose values on the outside span less than this share of its range looks like one colour there. */
const ONE_COLOUR = 0.05;

/**
 * For a solid whose outside shows nothing of a scalar, the point where the scalar differs most from its value there.
 * Null for any other mesh or scalar. Both the outside and the inside are sampled.
 */
export function hiddenPeak(mesh: Mesh, scalar: Values, range: Range): Vec3 | null {
  if (mesh.d !== 3 || !(range.min < range.max)) return null;
  const read = cornerReader(mesh, scalar, 3);
  const facets = outsideFacets(mesh);
  let [low, high] = [Infinity, -Infinity];
  for (const index of spreadIndices(facets.length, SAMPLES)) {
    for (const corner of [0, 1, 2, 3]) {
      const value = corner === facets[index] % 4 ? NaN : read(facets[index] >>> 2, corner, 0);
      if (value < low) low = value;
      if (value > high) high = value;
    }
    if (high - low >= ONE_COLOUR * (range.max - range.min)) return null;
  }
  if (low > high) return null;
  const { vertices, count } = mesh.cells[3];
  let peak = { gap: 0, vertex: vertices[0] };
  for (const simplex of spreadIndices(count, 20 * SAMPLES)) {
    for (const corner of [0, 1, 2, 3]) {
      const gap = Math.abs(read(simplex, corner, 0) - low);
      if (gap > peak.gap) peak = { gap, vertex: vertices[4 * simplex + corner] };
    }
  }
  return pointAt(mesh.q, peak.vertex);
}
