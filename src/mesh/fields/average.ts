import { cornerBasis } from '../elements/basis.ts';
import { NodeValues } from '../elements/Element.ts';
import { Evaluator } from '../elements/Evaluator.ts';
import { nodesOf } from '../elements/ReferencePoints.ts';
import type { CellValues, PointValues, Values } from '../model/field.ts';
import { withRoom } from '../model/grow.ts';
import type { Mesh } from '../model/mesh.ts';
import { facetVertices } from '../surface/facets.ts';
import { samePlaces, seamsOf } from '../surface/seams.ts';
import { interpolator, weigher } from './interpolate.ts';

/** Means at the vertices, in which values from a higher dimension put those from lower ones aside. */
class Means {
  readonly data: Float64Array;
  private readonly counts: Uint32Array;
  private readonly source: Uint8Array;

  constructor(
    nq: number,
    private readonly components: number,
    /** The vertex that collects for each vertex, where some lie in one place. */
    private readonly places: Uint32Array | null,
  ) {
    this.data = new Float64Array(nq * components);
    this.counts = new Uint32Array(this.data.length);
    this.source = new Uint8Array(this.data.length);
  }

  add(vertex: number, k: number, d: number, value: number): void {
    const at = (this.places ? this.places[vertex] : vertex) * this.components + k;
    if (!Number.isFinite(value) || this.source[at] > d) return;
    this.source[at] = d;
    this.data[at] += value;
    this.counts[at]++;
  }

  finish(): Float64Array {
    const { data, counts, places, components } = this;
    for (let at = 0; at < data.length; at++) data[at] /= counts[at];
    places?.forEach((first, vertex) => {
      if (first !== vertex) data.copyWithin(vertex * components, first * components, (first + 1) * components);
    });
    return data;
  }
}

function addSimplices({ cells }: Mesh, d: number, { on, components, byDimension }: CellValues, means: Means): void {
  const { vertices } = cells[d];
  const own = byDimension[d] ?? [];
  for (let corner = 0; corner < vertices.length; corner++) {
    const row = on === 'corners' ? corner : Math.floor(corner / (d + 1));
    for (let k = 0; k < components; k++) means.add(vertices[corner], k, d, own[row * components + k]);
  }
}

/** Each element counts once at each of its nodes, however many simplices it was split into. */
function addElements(mesh: Mesh, d: number, values: CellValues, means: Means): void {
  const evaluator = new Evaluator(mesh, d);
  let atNodes = new Float64Array(0);
  for (let simplex = 0; simplex < mesh.cells[d].count; simplex = evaluator.end) {
    const { basis, nodes, start } = evaluator.load(simplex);
    atNodes = withRoom(atNodes, basis.size);
    for (let k = 0; k < values.components; k++) {
      evaluator.valuesAt(values, k, nodesOf(basis), atNodes);
      for (let node = 0; node < basis.size; node++) means.add(nodes[start + node], k, d, atNodes[node]);
    }
  }
}

/** Lets the other nodes of high-order elements follow the corners. Their own means would make the field ripple. */
function followCorners(mesh: Mesh, { components, data }: PointValues): void {
  const evaluator = new Evaluator(mesh, mesh.d);
  const corners = new NodeValues(evaluator.basis);
  let atNodes = new Float64Array(0);
  for (let simplex = 0; simplex < mesh.cells[mesh.d].count; simplex = evaluator.end) {
    const { basis, nodes, start } = evaluator.load(simplex);
    atNodes = withRoom(atNodes, basis.size);
    for (let k = 0; k < components && basis.order > 1; k++) {
      corners.load(cornerBasis(basis.cell), data, components, k, nodes, start);
      corners.valuesAt(nodesOf(basis), atNodes);
      for (let node = corners.basis.size; node < basis.size; node++)
        data[nodes[start + node] * components + k] = atNodes[node];
    }
  }
}

/** Gives each hanging node the value of the larger face that it lies on, so that the field has no jump there. */
function tieHangingNodes(mesh: Mesh, values: PointValues): void {
  const { d, q } = mesh;
  const { facets, partner, matches } = seamsOf(mesh, d);
  const places = samePlaces(mesh);
  const vertices = facetVertices(mesh.cells[d], facets);
  const [weigh, read] = [weigher(mesh, d), interpolator(mesh, values, d)];
  const tied = new Map<number, number[]>();
  vertices.forEach((vertex, at) => {
    const i = Math.floor(at / d);
    if (partner[i] < 0 || matches[i]) return;
    const simplex = Math.floor(facets[partner[i]] / (d + 1));
    const weights = weigh(simplex, q.subarray(3 * vertex, 3 * vertex + 3));
    if (weights.some((weight) => weight < -1e-6 || weight > 1 - 1e-6)) return;
    tied.set(
      places[vertex],
      Array.from({ length: values.components }, (_, k) => read(simplex, weights, k)),
    );
  });
  places.forEach((place, vertex) => {
    const row = tied.get(place);
    if (row?.every(Number.isFinite)) values.data.set(row, vertex * values.components);
  });
}

/**
 * At each vertex, the mean over the cells around it that have a value, of the highest dimension that has any.
 * Cell data is averaged across seams too; a field that is given with its own jumps keeps those at seams.
 */
export function toPoints(mesh: Mesh, values: Values): PointValues {
  if (values.on === 'points') return values;
  const { components } = values;
  const crossesSeams = values.on === 'cells' && mesh.hasSeams === true && mesh.dim <= 3 && mesh.d > 0;
  const means = new Means(mesh.nq, components, crossesSeams ? samePlaces(mesh) : null);
  for (let d = mesh.d; d >= 0; d--) {
    if (values.byDimension[d]) (mesh.cells[d].elementNodes ? addElements : addSimplices)(mesh, d, values, means);
  }
  const averaged: PointValues = { on: 'points', components, data: means.finish() };
  if (crossesSeams) tieHangingNodes(mesh, averaged);
  if (values.on === 'cells' && values.byDimension[mesh.d] && mesh.cells[mesh.d].elementNodes)
    followCorners(mesh, averaged);
  return averaged;
}
