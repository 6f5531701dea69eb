import { Evaluator } from '../elements/Evaluator.ts';
import { IndexList } from '../model/grow.ts';
import type { Mesh, Simplices } from '../model/mesh.ts';
import { type PairCache, rememberPair } from '../spatial/memo.ts';
import type { Connectivity } from './facets.ts';

/** Gives the simplices of the highest dimension that a lower one is a face or an edge of. */
export type Holders = (face: number) => Uint32Array;

function holds(cells: Connectivity, cell: number, faces: Simplices, face: number): boolean {
  const end = (cell + 1) * (cells.d + 1);
  for (let corner = face * (faces.d + 1); corner < (face + 1) * (faces.d + 1); corner++) {
    let at = cell * (cells.d + 1);
    while (at < end && cells.vertices[at] !== faces.vertices[corner]) at++;
    if (at === end) return false;
  }
  return true;
}

function findHolders(nq: number, cells: Connectivity, faces: Simplices): Holders {
  // The faces are chained under their first vertex.
  const latest = new Int32Array(nq).fill(-1);
  const earlier = new Int32Array(faces.count);
  for (let face = 0; face < faces.count; face++) {
    const vertex = faces.vertices[face * (faces.d + 1)];
    earlier[face] = latest[vertex];
    latest[vertex] = face;
  }
  const found = new IndexList();
  const starts = new Uint32Array(faces.count + 2);
  for (let cell = 0, at = 0; cell < cells.count; cell++) {
    for (let corner = 0; corner <= cells.d; corner++, at++) {
      for (let face = latest[cells.vertices[at]]; face >= 0; face = earlier[face]) {
        if (!holds(cells, cell, faces, face)) continue;
        found.push(face);
        found.push(cell);
        starts[face + 2]++;
      }
    }
  }
  for (let face = 2; face < starts.length; face++) starts[face] += starts[face - 1];
  const pairs = found.toArray();
  const holders = new Uint32Array(pairs.length / 2);
  for (let at = 0; at < pairs.length; at += 2) holders[starts[pairs[at] + 1]++] = pairs[at + 1];
  return (face) => holders.subarray(starts[face], starts[face + 1]);
}

const known: PairCache<Holders> = new WeakMap();

/** For the simplices of a dimension below the mesh's. Found on the first call. */
export function holdersOf({ nq, cells, d: top }: Mesh, d: number): Holders {
  return rememberPair(known, cells[top].vertices, cells[d].vertices, () => findHolders(nq, cells[top], cells[d]));
}

const knownByElement: PairCache<Holders> = new WeakMap();

/**
 * A file may give quadratic simplices linear faces, which none of their small simplices holds. This gives the first
 * simplex of each element that does.
 */
export function wholeHoldersOf(mesh: Mesh, d: number): Holders {
  const { nq, cells, d: top } = mesh;
  return rememberPair(knownByElement, cells[top].vertices, cells[d].vertices, () => {
    const evaluator = new Evaluator(mesh, top);
    const [firsts, corners] = [new IndexList(), new IndexList()];
    for (let first = 0; first < cells[top].count; first = evaluator.end) {
      const { basis, nodes, start } = evaluator.load(first);
      if (basis.cell.corners.length > top + 1) continue;
      firsts.push(first);
      for (let corner = 0; corner <= top; corner++) corners.push(nodes[start + corner]);
    }
    const simplices = firsts.toArray();
    const holders = findHolders(nq, { d: top, count: simplices.length, vertices: corners.toArray() }, cells[d]);
    return (face) => holders(face).map((element) => simplices[element]);
  });
}
