import { usedVertices, weld } from '../derive/weld.ts';
import { Evaluator } from '../elements/Evaluator.ts';
import { orderOfMesh } from '../elements/nodes.ts';
import { SimplexBasis } from '../fields/basis.ts';
import type { Values } from '../model/field.ts';
import { IndexList } from '../model/grow.ts';
import { patchMeasure, simplexMeasures } from '../model/measure.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import type { Selection } from '../model/selection.ts';
import { sharingValue } from './elements.ts';
import { selectedSimplices } from './selected.ts';

/** Places in a region of a mesh, where arrows can stand or streamlines start. */
export interface Sites {
  /** The region's dimension and its length, area or volume. */
  readonly d: number;
  readonly measure: number;
  /** Per site, the mesh simplex that it lies in. */
  readonly parent: Uint32Array;
  readonly parentDimension: number;
  position(site: number, out: Vec3): void;
}

type SitePositions = Pick<Sites, 'parent' | 'position'>;
type SimplexGeometry = Pick<Patch, 'd' | 'q' | 'vertices'>;

function centres({ d, q, vertices }: SimplexGeometry, simplices: Uint32Array): Sites['position'] {
  return (site, out) => {
    const first = simplices[site] * (d + 1);
    for (let axis = 0; axis < 3; axis++) {
      let sum = 0;
      for (let corner = first; corner <= first + d; corner++) sum += q[3 * vertices[corner] + axis];
      out[axis] = sum / (d + 1);
    }
  };
}

/** Of consecutive simplices, the one that a point lies deepest in. */
function holderOf(basis: SimplexBasis, d: number, first: number, end: number, point: Float64Array): number {
  let [holder, deepest] = [first, -Infinity];
  for (let simplex = first; simplex < end && deepest < -1e-9; simplex++) {
    let depth = basis.load(simplex) ? Infinity : -Infinity;
    for (let corner = 0; corner <= d; corner++) depth = Math.min(depth, basis.weight(corner, point));
    if (depth > deepest) [holder, deepest] = [simplex, depth];
  }
  return holder;
}

/** One site for the simplices of an element that share their value, at the mean of its vertices. */
function elementCentres(mesh: Mesh, d: number, simplices: Uint32Array, values: Values): SitePositions {
  const { vertices } = mesh.cells[d];
  const basis = new SimplexBasis(mesh, d);
  const parent = new Uint32Array(simplices.length);
  const places = new Float64Array(3 * simplices.length);
  const countedIn = new Int32Array(mesh.nq).fill(-1);
  let count = 0;
  for (let i = 0; i < simplices.length; count++) {
    const [first, end] = sharingValue(mesh, values, d, simplices[i]);
    const centre = places.subarray(3 * count, 3 * count + 3);
    let corners = 0;
    for (let at = first * (d + 1); at < end * (d + 1); at++) {
      if (countedIn[vertices[at]] === count) continue;
      countedIn[vertices[at]] = count;
      corners++;
      for (let axis = 0; axis < 3; axis++) centre[axis] += mesh.q[3 * vertices[at] + axis];
    }
    for (let axis = 0; axis < 3; axis++) centre[axis] /= corners;
    parent[count] = end - first > 1 ? holderOf(basis, d, first, end, centre) : first;
    while (simplices[i] < end) i++;
  }
  return {
    parent: parent.slice(0, count),
    position: (site, out) => {
      for (let axis = 0; axis < 3; axis++) out[axis] = places[3 * site + axis];
    },
  };
}

function corners(
  { d, q, vertices }: SimplexGeometry,
  simplices: Uint32Array,
  parent: Uint32Array,
  same?: Uint32Array,
): SitePositions {
  const holder = new Int32Array(q.length / 3).fill(-1);
  for (let i = simplices.length - 1; i >= 0; i--) {
    for (let k = 0; k <= d; k++) holder[vertices[simplices[i] * (d + 1) + k]] = parent[i];
  }
  const distinct = new Uint32Array(holder.length)
    .map((_, vertex) => vertex)
    .filter((vertex) => holder[vertex] >= 0 && (!same || same[vertex] === vertex));
  return {
    parent: distinct.map((vertex) => holder[vertex]),
    position: (site, out) => {
      for (let axis = 0; axis < 3; axis++) out[axis] = q[3 * distinct[site] + axis];
    },
  };
}

/** Every node of the simplices' elements, with a simplex of its element. */
function elementNodes(mesh: Mesh, d: number, simplices: Uint32Array): SitePositions {
  const evaluator = new Evaluator(mesh, d);
  const [nodes, parents] = [new IndexList(), new IndexList()];
  for (const simplex of simplices) {
    const { basis, start, first } = evaluator.load(simplex);
    for (let node = 0; simplex === first && node < basis.size; node++) {
      nodes.push(evaluator.nodes[start + node]);
      parents.push(simplex);
    }
  }
  const vertices = nodes.toArray();
  return corners(
    { d: 0, q: mesh.q, vertices },
    vertices.map((_, i) => i),
    parents.toArray(),
  );
}

/** The distinct vertices of a selection or a patch, or the centres of its simplices, or of the elements that `values` is given on. */
export function sitesOf(mesh: Mesh, where: Selection | Patch, at: 'vertices' | 'centres', values?: Values): Sites {
  const { d } = where;
  if ('parent' in where) {
    const { parent, parentDimension, q, nq, vertices } = where;
    const all = new Uint32Array(where.count).map((_, i) => i);
    const places =
      at === 'centres'
        ? { parent, position: centres(where, all) }
        : corners(where, all, parent, weld(q, 3, usedVertices(nq, [vertices])));
    return { d, measure: patchMeasure(where), parentDimension, ...places };
  }
  const parent = selectedSimplices(mesh, where);
  const measures = simplexMeasures(mesh, d);
  const geometry = { d, q: mesh.q, vertices: mesh.cells[d]?.vertices ?? parent };
  let places: SitePositions;
  if (at === 'vertices')
    places = orderOfMesh(mesh) > 1 ? elementNodes(mesh, d, parent) : corners(geometry, parent, parent);
  else if (values?.on === 'cells' && mesh.cells[d]?.element) places = elementCentres(mesh, d, parent, values);
  else places = { parent, position: centres(geometry, parent) };
  return { d, measure: parent.reduce((sum, simplex) => sum + measures[simplex], 0), parentDimension: d, ...places };
}

/** In each box of a grid, the site nearest to its middle. */
function onePerBox(sites: Sites, size: number): number[] {
  const origin: Vec3 = [0, 0, 0];
  const point: Vec3 = [0, 0, 0];
  sites.position(0, origin);
  const boxes = new Map<number, { site: number; square: number }>();
  let lastKey = NaN;
  let best = { site: 0, square: 0 };
  for (let site = 0; site < sites.parent.length; site++) {
    sites.position(site, point);
    let key = 0;
    let square = 0;
    for (let axis = 0; axis < 3; axis++) {
      const along = (point[axis] - origin[axis]) / size;
      const box = Math.round(along);
      key = key * 131_071 + box;
      square += (along - box) * (along - box);
    }
    // Neighbours in the list are mostly neighbours in space.
    if (key !== lastKey) {
      best = boxes.get(key) ?? { site, square };
      boxes.set(key, best);
      lastKey = key;
    }
    if (square < best.square) {
      best.site = site;
      best.square = square;
    }
  }
  return [...boxes.values()].map(({ site }) => site).sort((a, b) => a - b);
}

/** At most `limit` sites, about as dense where the mesh is fine as where it is coarse. */
export function spreadEvenly(sites: Sites, limit: number): number[] {
  const count = sites.parent.length;
  if (count <= limit || sites.d === 0 || !(sites.measure > 0)) return everyNth(sites, Math.ceil(count / limit));
  let size = 1.1 * (sites.measure / limit) ** (1 / sites.d);
  for (;;) {
    const chosen = onePerBox(sites, size);
    if (chosen.length <= limit) return chosen;
    size *= 1.03 * (chosen.length / limit) ** (1 / sites.d);
  }
}

export function everyNth(sites: Sites, n: number): number[] {
  const step = Math.max(1, Math.round(n) || 1);
  return Array.from({ length: Math.ceil(sites.parent.length / step) }, (_, i) => i * step);
}
