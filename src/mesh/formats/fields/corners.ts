import { type Basis, cornerBasis, isLinearSimplex } from '../../elements/basis.ts';
import { SQUARE, type Xi } from '../../elements/referenceCell.ts';
import type { ElementValues } from '../../model/field.ts';
import { elementOf, type Simplices } from '../../model/mesh.ts';
import { type ElementKind, SIMPLICES } from '../assemble/kinds.ts';
import { sourceElementsOf } from '../assemble/split.ts';
import type { LayoutFinder } from './layout.ts';
import type { FieldRows, FieldTarget } from './rows.ts';

/** Per wanted value, the weights of the values that the file gives. */
type Weights = readonly ArrayLike<number>[];

/** How to get an element's values from a file's: at its own nodes, and, if those do not tell all, at a basis's. */
interface Recipe {
  readonly atNodes: Weights;
  readonly inFull: { readonly basis: Basis; readonly weights: Weights } | null;
}

export function kindAt(cells: Simplices): (element: number) => ElementKind {
  const kinds = sourceElementsOf(cells)?.kinds;
  return (element) => (kinds ? kinds.at(element) : SIMPLICES[cells.d]);
}

function recipeOf(kind: ElementKind, count: number, layoutFor: LayoutFinder): Recipe | null {
  const written = kind.stored?.kind ?? kind;
  const element = written.basis ?? (written.family === 'quadrangle' ? cornerBasis(SQUARE) : null);
  const layout = element && layoutFor(element, count);
  if (!element || !layout) return null;
  const places: readonly Xi[] = kind.stored?.nodes.map((node) => element.nodes[node]) ?? element.nodes;
  const atNodes = places.map(layout.weightsAt);
  if (!kind.basis) return { atNodes, inFull: null };
  const basis = kind.stored ? kind.basis : layout.basis;
  if (isLinearSimplex(basis)) {
    // A linear function of the reference coordinates is linear on each simplex of a curved element too.
    return { atNodes, inFull: null };
  }
  return { atNodes, inFull: { basis, weights: kind.stored ? atNodes : basis.nodes.map(layout.weightsAt) } };
}

/** Discontinuous values at the corners of the simplices, and in full where they are not linear there. */
export function gatherCorners(
  { data, components }: FieldRows,
  { starts, layout }: Extract<FieldTarget, { on: 'corners' }>,
  rowOf: Int32Array,
  cells: Simplices,
): { atCorners: Float64Array; inFull: ElementValues | null } {
  const kindOf = kindAt(cells);
  const known = new Map<ElementKind, (Recipe | null)[]>();
  const recipes = Array.from(rowOf, (row, element) => {
    if (row < 0) return null;
    const [kind, count] = [kindOf(element), starts[row + 1] - starts[row]];
    const byCount = known.get(kind) ?? [];
    if (byCount[count] === undefined)
      known.set(kind, Object.assign(byCount, { [count]: recipeOf(kind, count, layout) }));
    return byCount[count];
  });
  const combine = (weights: ArrayLike<number>, element: number, out: Float64Array, at: number): void => {
    const first = starts[rowOf[element]];
    for (let k = 0; k < components; k++) {
      let sum = 0;
      for (let i = 0; i < weights.length; i++)
        if (weights[i] !== 0) sum += weights[i] * data[(first + i) * components + k];
      out[at * components + k] = sum;
    }
  };

  const corners = cells.d + 1;
  const localNodes = sourceElementsOf(cells)?.localNodes;
  const atCorners = new Float64Array(cells.count * corners * components).fill(Number.NaN);
  for (let at = 0; at < cells.count * corners; at++) {
    const element = elementOf(cells, Math.floor(at / corners));
    const weights = recipes[element]?.atNodes[localNodes ? localNodes[at] : at % corners];
    if (weights) combine(weights, element, atCorners, at);
  }

  const basis = recipes.map((recipe) => recipe?.inFull?.basis ?? null);
  const start = new Uint32Array(basis.length + 1);
  for (const [element, own] of basis.entries()) start[element + 1] = start[element] + (own?.size ?? 0);
  const full = new Float64Array(start[basis.length] * components);
  recipes.forEach((recipe, element) => {
    for (const [node, weights] of recipe?.inFull?.weights.entries() ?? [])
      combine(weights, element, full, start[element] + node);
  });
  return { atCorners, inFull: full.length > 0 ? { basis, start, data: full } : null };
}
