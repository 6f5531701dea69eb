import { interpolator, weigher } from '../fields/interpolate.ts';
import { InputError } from '../model/errors.ts';
import type { Values } from '../model/field.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import type { Selection } from '../model/selection.ts';
import { diagonalOf } from './extent.ts';
import { everyNth, sitesOf, spreadEvenly } from './sites.ts';

export interface ArrowOptions {
  /** An arrow at every so many vertices; null picks an evenly spread, readable number. */
  readonly frequency: number | null;
  /** Multiplies the automatic length, at which the longest arrow nearly reaches the next. */
  readonly scale: number;
  readonly scalar: Values | null;
}

/** By the dimension of the region. Arrows in a volume hide each other, so it takes fewer than a surface. */
const READABLE = [1500, 200, 1500, 1200];

export function requireVector(mesh: Mesh, { components }: Values): void {
  if (components === 2 || components === 3 || (components === 1 && mesh.dim === 1)) return;
  const given = components === 1 ? 'a scalar' : `${components} components`;
  throw new InputError(`This needs a vector of 2 or 3 components, such as [y; -x] or grad(u), not ${given}.`);
}

/** Segments from tail to tip: at vertices, or at cell centres for cell data. Zero and missing vectors have none. */
export function arrows(mesh: Mesh, where: Selection | Patch, vector: Values, options: ArrowOptions): Patch {
  requireVector(mesh, vector);
  const { frequency, scale, scalar } = options;
  const sites = sitesOf(mesh, where, vector.on === 'points' || 'parent' in where ? 'vertices' : 'centres', vector);
  const chosen = frequency === null ? spreadEvenly(sites, READABLE[sites.d]) : everyNth(sites, frequency);
  const parentDimension = Math.min(sites.parentDimension, mesh.d);
  const weigh = weigher(mesh, parentDimension);
  const vectorAt = interpolator(mesh, vector, parentDimension);
  const scalarAt = scalar && interpolator(mesh, scalar, parentDimension);
  const q = new Float64Array(6 * chosen.length);
  const values = new Float64Array(2 * chosen.length);
  const parent = new Uint32Array(chosen.length);
  const tail: Vec3 = [0, 0, 0];
  let count = 0;
  let longest = 0;
  for (const site of chosen) {
    const simplex = sites.parent[site];
    sites.position(site, tail);
    const weights = weigh(simplex, tail);
    const tip = 6 * count + 3;
    for (let k = 0; k < vector.components; k++) q[tip + k] = vectorAt(simplex, weights, k);
    const length = Math.hypot(q[tip], q[tip + 1], q[tip + 2]);
    if (!(length > 0 && length < Infinity)) continue;
    longest = Math.max(longest, length);
    q.set(tail, 6 * count);
    if (scalarAt) values.fill(scalarAt(simplex, weights, 0), 2 * count, 2 * count + 2);
    parent[count++] = simplex;
  }
  const spread = sites.d > 0 && sites.measure > 0;
  const spacing = spread ? (sites.measure / chosen.length) ** (1 / sites.d) : diagonalOf(mesh) / 10 || 1;
  const factor = (0.9 * spacing * scale) / longest;
  for (let at = 0; at < 6 * count; at += 6) for (let k = at; k < at + 3; k++) q[k + 3] = q[k] + factor * q[k + 3];
  return {
    d: 1,
    count,
    nq: 2 * count,
    q: q.slice(0, 6 * count),
    vertices: new Uint32Array(2 * count).map((_, i) => i),
    values: scalar && values.slice(0, 2 * count),
    parentDimension,
    parent: parent.slice(0, count),
    edges: null,
  };
}
