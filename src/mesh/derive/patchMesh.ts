import { areJoined } from '../analysis/probe.ts';
import type { Mesh, Simplices } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import { carryFields, carryGroups, carryParts, gather } from './carry.ts';
import { usedVertices, weld } from './weld.ts';

/** Simplices in a single part; without vertices, none. */
function plainSimplices(d: number, vertices: Uint32Array = new Uint32Array(0)): Simplices {
  const count = vertices.length / (d + 1);
  const partCount = Math.min(count, 1);
  return { d, count, vertices, part: new Uint8Array(count), partCount, element: null, elementIds: 1, outline: null };
}

/** A patch's geometry alone, on the same arrays. */
export function bareMesh({ d, nq, q, vertices }: Pick<Patch, 'd' | 'nq' | 'q' | 'vertices'>): Mesh {
  const cells = Array.from({ length: d + 1 }, (_, k) => plainSimplices(k, k === d ? vertices : undefined));
  return { dim: 3, d, nq, q, vertexIds: 1, cells, groups: [], labelling: '', labellings: [], fields: [], notices: [] };
}

/** For each old vertex, its index in a list of the kept ones. */
export function renumbering(nq: number, kept: Uint32Array): Uint32Array {
  const index = new Uint32Array(nq);
  for (let i = 0; i < kept.length; i++) index[kept[i]] = i;
  return index;
}

/**
 * For each of a patch's vertices, the one that stands for its place. Copies are one only if their parents
 * touch: across a crack, or in output that repeats its points per cell, a field may have two values at one place.
 */
function sharedVertices(mesh: Mesh, { d, nq, q, vertices, parent, parentDimension }: Patch): Uint32Array {
  const used = usedVertices(nq, [vertices]);
  const first = weld(q, 3, used);
  const holder = new Uint32Array(nq);
  for (let at = 0; at < vertices.length; at++) holder[vertices[at]] = parent[Math.floor(at / (d + 1))];
  /** Chains the vertices that are kept at one place: one for each body that reaches it. */
  const next = new Int32Array(nq).fill(-1);
  for (const vertex of used) {
    let twin = first[vertex];
    while (twin !== vertex && !areJoined(mesh, parentDimension, holder[twin], holder[vertex])) {
      if (next[twin] < 0) next[twin] = vertex;
      twin = next[twin];
    }
    first[vertex] = twin;
  }
  return first;
}

/** A slice, an isosurface or any other patch of a mesh as a connected mesh, with that mesh's labels and all its fields. */
export function patchToMesh(mesh: Mesh, patch: Patch): Mesh {
  const { d, parentDimension } = patch;
  const first = sharedVertices(mesh, patch);
  const welded = patch.vertices.map((vertex) => first[vertex]);
  const kept = usedVertices(patch.nq, [welded]);
  const index = renumbering(patch.nq, kept);
  const pieces = { ...patch, vertices: welded.map((vertex) => index[vertex]) };
  const q = gather(patch.q, 3, kept);
  const bare = bareMesh({ d, nq: kept.length, q, vertices: pieces.vertices });
  const cells = bare.cells.with(d, carryParts(mesh, pieces));
  const parents = mesh.groups.filter((group) => group.d === parentDimension);
  return {
    ...bare,
    dim: q.some((x, i) => i % 3 >= mesh.dim && x !== 0) ? 3 : mesh.dim,
    cells,
    groups: carryGroups(parents, cells, parentDimension - d),
    labelling: mesh.labelling,
    time: mesh.time,
    fields: carryFields(
      mesh,
      q,
      cells.map((_, k) => (k === d ? pieces : null)),
    ),
  };
}
