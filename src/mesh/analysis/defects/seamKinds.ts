import { IndexList } from '../../model/grow.ts';
import { elementOf, type Mesh } from '../../model/mesh.ts';
import { PIECE_LABELLING } from '../../model/names.ts';
import { facetVertices } from '../../surface/facets.ts';
import { seamsOf, standsForSeam } from '../../surface/seams.ts';

/** What a seam looks like. */
export const SEAM_KINDS = ['pieces', 'own-points', 'hanging', 'crack'] as const;
export type SeamKind = (typeof SEAM_KINDS)[number];

/** Whether no two elements share a vertex, as in the output of a discontinuous field. */
function hasOwnPoints({ cells, d, nq }: Mesh): boolean {
  const user = new Int32Array(nq).fill(-1);
  return cells[d].vertices.every((vertex, at) => {
    const element = elementOf(cells[d], Math.floor(at / (d + 1)));
    if (user[vertex] < 0) user[vertex] = element;
    return user[vertex] === element;
  });
}

/** Per vertex, a number that it shares with those that cells connect it to. */
function bodiesOf({ cells, d, nq }: Mesh): (vertex: number) => number {
  const parent = new Uint32Array(nq).map((_, vertex) => vertex);
  const rootOf = (vertex: number): number => {
    let at = vertex;
    for (; parent[at] !== at; at = parent[at]) parent[at] = parent[parent[at]];
    return at;
  };
  const { vertices } = cells[d];
  for (let at = 0; at < vertices.length; at++) parent[rootOf(vertices[at])] = rootOf(vertices[at - (at % (d + 1))]);
  return rootOf;
}

/** The facets at seams, one of each two, by their kind; and a mark on all that lie at one. */
export function seamsByKind(mesh: Mesh): { byKind: Record<SeamKind, Uint32Array>; facets: Set<number> } {
  const { d } = mesh;
  const lists = SEAM_KINDS.map(() => new IndexList());
  const touching = mesh.dim <= 3 ? seamsOf(mesh, d) : null;
  const covered = touching ? [...touching.facets.keys()].filter((i) => touching.partner[i] >= 0) : [];
  if (touching && covered.length > 0) {
    const { facets, partner, matches } = touching;
    const pieceOf = mesh.labellings.find(({ name }) => name === PIECE_LABELLING)?.build().cells[d].part;
    const simplexAt = (i: number): number => Math.floor(facets[i] / (d + 1));
    const isDiscontinuous = hasOwnPoints(mesh);
    const bodyOf = bodiesOf(mesh);
    const vertices = facetVertices(mesh.cells[d], facets);
    const kindOf = (i: number): SeamKind => {
      if (pieceOf && pieceOf[simplexAt(i)] !== pieceOf[simplexAt(partner[i])]) return 'pieces';
      if (isDiscontinuous) return 'own-points';
      return !matches[i] && bodyOf(vertices[d * i]) === bodyOf(vertices[d * partner[i]]) ? 'hanging' : 'crack';
    };
    for (const i of covered) if (standsForSeam(touching, i)) lists[SEAM_KINDS.indexOf(kindOf(i))].push(facets[i]);
  }
  const byKind = Object.fromEntries(SEAM_KINDS.map((kind, i) => [kind, lists[i].toArray()])) as Record<
    SeamKind,
    Uint32Array
  >;
  return { byKind, facets: new Set(covered.map((i) => touching?.facets[i] ?? -1)) };
}
