import { orderOfMesh } from '../../elements/nodes.ts';
import { IndexList } from '../../model/grow.ts';
import { straightMeasures } from '../../model/measure.ts';
import type { Group, Mesh } from '../../model/mesh.ts';
import { uncoveredFacets } from '../../surface/boundary.ts';
import { visitFacets } from './facets.ts';
import { flatSimplices, foldTest, negativeSimplices } from './geometry.ts';
import { tangledOrders } from './jacobian.ts';
import { againstTheOrder, Orientations, sumOverElements } from './orientation.ts';

/** Lists of the highest simplices, and of their facets. */
export interface Defects {
  readonly inverted: Uint32Array;
  readonly degenerate: Uint32Array;
  readonly tangled: Uint32Array;
  readonly distorted: Uint32Array;
  readonly reversed: Uint32Array;
  readonly nonManifoldFacets: Uint32Array;
  readonly unlabelledFacets: Uint32Array;
}

/** A nameless label 0 is how every format writes a face that was given none. */
export function labelsFaces(mesh: Mesh, { d, derived, label, name }: Group): boolean {
  return d === mesh.d - 1 && !derived && (label !== 0 || name !== '');
}

/** The boundary facets that no group from the file covers. */
function withoutLabel(mesh: Mesh, boundary: Uint32Array): Uint32Array {
  const labelled = new Set(mesh.groups.flatMap((group) => (labelsFaces(mesh, group) ? group.parts : [])));
  return labelled.size === 0 ? boundary : uncoveredFacets(mesh, boundary, (part) => labelled.has(part));
}

/** A collapsed simplex repeats a vertex, and has no facets to speak of. */
function collapsedSimplices({ cells, d }: Mesh, flat: Uint8Array): Uint8Array {
  const { vertices } = cells[d];
  return flat.map((isFlat, i) =>
    Number(isFlat && new Set(vertices.subarray(i * (d + 1), (i + 1) * (d + 1))).size <= d),
  );
}

export function findDefects(mesh: Mesh): Defects {
  const { d } = mesh;
  const cells = mesh.cells[d];
  const fillsSpace = d === mesh.dim;
  const measures = straightMeasures(mesh, d);
  const flat = flatSimplices(mesh, measures);
  const orientations = new Orientations(cells.count);
  const isFold = foldTest(mesh);
  const hasLikeNeighbour = new Uint8Array(cells.count);
  const boundary = new IndexList();
  const nonManifold = new IndexList();
  let folded: Uint8Array = new Uint8Array(cells.count);
  visitFacets(cells, mesh.nq, collapsedSimplices(mesh, flat), (facet, twin, holders, agree) => {
    const a = Math.floor(facet / (d + 1));
    const b = Math.floor(twin / (d + 1));
    if (holders === 1) boundary.push(facet);
    else if (holders > 2) nonManifold.push(facet);
    else if (fillsSpace) {
      orientations.join(a, b, agree);
      if (agree) hasLikeNeighbour[a] = hasLikeNeighbour[b] = 1;
    } else if (isFold(facet, twin)) folded[measures[a] < measures[b] ? a : b] = 1;
  });
  const negative = fillsSpace ? negativeSimplices(mesh) : new Uint8Array(cells.count);
  if (fillsSpace) folded = orientations.folded(negative, measures);

  // A split element is judged as a whole: the split chose its simplices and their order, the file did not.
  const pieces = sumOverElements(cells, () => 1);
  const solidPieces = sumOverElements(cells, (i) => 1 - flat[i]);
  const signedMeasure = sumOverElements(cells, (i) => (flat[i] ? 0 : folded[i] ? -measures[i] : measures[i]));
  const excused = flat.map((isFlat, i) => isFlat | folded[i] | Number(pieces(i) > 1));
  const { marks, strays } = againstTheOrder(negative, excused, hasLikeNeighbour);
  const tangled = tangledOrders(mesh);
  // The straight simplices of a curved element may fold although the element does not.
  const isStraight = orderOfMesh(mesh) < 2;
  const where = (test: (simplex: number) => boolean): Uint32Array => {
    const list = new IndexList();
    for (let simplex = 0; simplex < cells.count; simplex++) if (test(simplex)) list.push(simplex);
    return list.toArray();
  };
  return {
    inverted: where((i) => signedMeasure(i) < 0 || (strays && marks[i] > 0)),
    degenerate: where((i) => solidPieces(i) === 0),
    tangled: where((i) => tangled[i] > 1),
    distorted: where((i) => (tangled[i] === 1 || (isStraight && folded[i] > flat[i])) && signedMeasure(i) >= 0),
    reversed: where((i) => !strays && marks[i] > 0),
    nonManifoldFacets: nonManifold.toArray().sort(),
    unlabelledFacets: withoutLabel(mesh, boundary.toArray().sort()),
  };
}
