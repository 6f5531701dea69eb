import { faceWireframe } from '../cut/levelFaces.ts';
import type { CellValues, Values } from '../model/field.ts';
import type { Mesh, Simplices } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import { allocate, recycle } from '../spatial/pool.ts';
import { FACET_CORNERS, facetParents } from './facets.ts';
import { consecutive, gather, renumber } from './patches.ts';

/** Simplices or facets picked from the cells of one dimension. */
interface Picked {
  readonly d: number;
  readonly parent: Uint32Array;
  /** Per corner, its position in the cells' `vertices`. */
  readonly corners: Uint32Array;
  readonly edges: Uint8Array | null;
}

export interface ExtractOptions {
  readonly scalar: Values | null;
  /** Where given, groups share no vertex. */
  readonly groupOfPart?: Int32Array;
}

function cornerValues(cells: Simplices, { corners }: Picked, scalar: CellValues): Float64Array {
  const data = scalar.byDimension[cells.d];
  if (!data) return new Float64Array(corners.length).fill(Number.NaN);
  return gather(data, scalar.on === 'corners' ? corners : facetParents(cells.d, corners), 1);
}

/** Where each group's corners end; the simplices of one group must be consecutive. */
function groupEnds({ part }: Simplices, { d, parent }: Picked, groupOfPart: Int32Array): number[] {
  const ends: number[] = [];
  for (let i = 1; i <= parent.length; i++) {
    if (i === parent.length || groupOfPart[part[parent[i]]] !== groupOfPart[part[parent[i - 1]]])
      ends.push((d + 1) * i);
  }
  return ends;
}

function patchOf(mesh: Mesh, cells: Simplices, picked: Picked, { scalar, groupOfPart }: ExtractOptions): Patch {
  const { d, parent, corners, edges } = picked;
  const named = allocate(Uint32Array, corners.length);
  for (let at = 0; at < corners.length; at++) named[at] = cells.vertices[corners[at]];
  const isContinuous = !scalar || scalar.on === 'points';
  const used = isContinuous ? renumber(named, mesh.nq, groupOfPart && groupEnds(cells, picked, groupOfPart)) : named;
  const vertices = isContinuous ? named : consecutive(named.length);
  const values =
    scalar && (scalar.on === 'points' ? gather(scalar.data, used, 1) : cornerValues(cells, picked, scalar));
  const q = gather(mesh.q, used, 3);
  const nq = used.length;
  recycle([used, corners]);
  return { d, count: parent.length, nq, q, vertices, values, parentDimension: cells.d, parent, edges };
}

/** A stable counting sort of simplices, or of facets if there are `perCell` to a simplex. */
function sortByGroup(items: Uint32Array, perCell: number, cells: Simplices, groupOfPart?: Int32Array): Uint32Array {
  if (!groupOfPart) return items;
  const groupOf = (item: number): number => groupOfPart[cells.part[Math.floor(item / perCell)]];
  const starts = new Uint32Array(groupOfPart.reduce((most, group) => Math.max(most, group), 0) + 2);
  for (let i = 0; i < items.length; i++) starts[groupOf(items[i]) + 1]++;
  for (let group = 1; group < starts.length; group++) starts[group] += starts[group - 1];
  const sorted = new Uint32Array(items.length);
  for (let i = 0; i < items.length; i++) sorted[starts[groupOf(items[i])]++] = items[i];
  return sorted;
}

/** A patch of whole points, segments or triangles. */
export function extractSimplices(mesh: Mesh, cells: Simplices, simplices: Uint32Array, options: ExtractOptions): Patch {
  const { d, outline } = cells;
  const parent = sortByGroup(simplices, 1, cells, options.groupOfPart);
  const corners = allocate(Uint32Array, (d + 1) * parent.length);
  const edges = outline && d === 2 ? new Uint8Array(parent.length) : null;
  for (let i = 0; i < parent.length; i++) {
    for (let k = 0; k <= d; k++) corners[(d + 1) * i + k] = (d + 1) * parent[i] + k;
    if (edges && outline) edges[i] = outline[parent[i]] & 7;
  }
  return patchOf(mesh, cells, { d, parent, corners, edges }, options);
}

/** A patch of facets, whose parents are the simplices that they belong to. */
export function extractFacets(mesh: Mesh, cells: Simplices, list: Uint32Array, options: ExtractOptions): Patch {
  const { d, outline } = cells;
  const facets = sortByGroup(list, d + 1, cells, options.groupOfPart);
  const parent = facetParents(d, facets);
  const facetCorners = FACET_CORNERS[d];
  const corners = allocate(Uint32Array, d * facets.length);
  const edges = outline && d === 3 ? new Uint8Array(facets.length) : null;
  for (let i = 0; i < facets.length; i++) {
    const first = (d + 1) * parent[i];
    const opposite = facets[i] - first;
    for (let k = 0; k < d; k++) corners[d * i + k] = first + facetCorners[d * opposite + k];
    if (edges && outline) edges[i] = faceWireframe(outline[parent[i]], opposite);
  }
  return patchOf(mesh, cells, { d: d - 1, parent, corners, edges }, options);
}

/** The mesh's simplices of dimension `d`, which are none above its own. */
export function cellsOf(mesh: Mesh, d: number): Simplices {
  const none = { count: 0, vertices: new Uint32Array(0), part: new Uint8Array(0), partCount: 0 };
  return mesh.cells[d] ?? { d, ...none, element: null, elementIds: null, outline: null };
}
