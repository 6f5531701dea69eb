import { Evaluator } from '../elements/Evaluator.ts';
import { highestOrder, orderOfMesh } from '../elements/nodes.ts';
import { isSimplex } from '../elements/referenceCell.ts';
import type { Mesh } from '../model/mesh.ts';
import { cross, dot, norm, pointAt, subtract } from '../model/vec3.ts';
import { type PairCache, rememberPair } from '../spatial/memo.ts';
import { MOST_DETAIL } from './limits.ts';

/** How finely a mesh is drawn. */
export interface Subdivision {
  /** Into how many divisions the edge of each simplex is cut; 1 draws the simplices themselves. */
  readonly divisions: number;
  /** The same for an element's edge, which a quadratic simplex's split has halved already. It is what users set. */
  readonly detail: number;
  /** The divisions during a drag, which are fewer where the picture could not follow the pointer otherwise. */
  readonly dragDivisions: number;
}

/** By the mesh's dimension, about how many simplices a picture may have and still follow a drag, and at the very most. */
const SMOOTH = [1, 4000, 24_000, 40_000];
const MOST = [1, 1e6, 4e6, 1e6];
/** Elements of order 1 bend little, and need fewer. */
const SMOOTH_SHARE_OF_ORDER_1 = 0.25;
/** The shape functions that one cut through a volume may sum. */
const MOST_SUMS = 3e7;

/** For a `detail` that the user chose, or else the finest that stays quick. Either is lowered to what fits in memory. */
export function subdivisionOf(mesh: Mesh, detail?: number | null): Subdivision {
  const order = mesh.dim > 3 ? 0 : highestOrder(mesh);
  if (order === 0) return { divisions: 1, detail: 1, dragDivisions: 1 };
  const { d, count } = mesh.cells[mesh.d];
  const { basis, end } = new Evaluator(mesh, d).load(0);
  const halves = isSimplex(basis.cell) && end > 1 ? 2 : 1;
  // A slice or a skin meets only some of a volume's simplices.
  const drawn = d === 3 ? 2.5 * count ** (2 / 3) : count;
  const divisionsFor = (simplices: number): number => Math.floor((simplices / drawn) ** (1 / Math.min(2, d)));
  const affordable = d === 3 ? Math.floor(((6 * MOST_SUMS) / (drawn * basis.size)) ** (1 / 3)) : Infinity;
  const smooth = divisionsFor(SMOOTH[d] * (order === 1 ? SMOOTH_SHARE_OF_ORDER_1 : 1));
  const finest = (order === 1 ? 8 : d === 3 ? 16 : MOST_DETAIL) / halves;
  const automatic = Math.max(order / halves, Math.min(smooth, affordable, finest));
  const wanted = detail ? Math.min(MOST_DETAIL, detail) / halves : automatic;
  const divisions = Math.max(1, Math.min(Math.ceil(wanted), divisionsFor(MOST[d])));
  const dragDivisions = Math.max(1, Math.min(divisions, divisionsFor(SMOOTH[d]), affordable));
  return { divisions, detail: divisions * halves, dragDivisions };
}

function hasTwistedFace(mesh: Mesh): boolean {
  return mesh.cells.some(({ d, count, elementNodes }) => {
    if (!elementNodes || d < 2 || mesh.dim < 3) return false;
    const evaluator = new Evaluator(mesh, d);
    for (let simplex = 0; simplex < count; simplex = evaluator.end) {
      const { basis, nodes, start } = evaluator.load(simplex);
      for (const face of d === 2 ? [[...basis.cell.corners.keys()]] : basis.cell.sides) {
        if (face.length < 4) continue;
        const [a, b, c, e] = face.map((corner) => pointAt(mesh.q, nodes[start + corner]));
        const normal = cross(subtract(c, a), subtract(e, b));
        if (Math.abs(dot(normal, subtract(b, a))) > 1e-6 * norm(normal) ** 1.5) return true;
      }
    }
    return false;
  });
}

const twisted: PairCache<boolean> = new WeakMap();

/** Whether the mesh's geometry alone calls for a subdivision. Flat faces of order 1 need one only to show a field. */
export function hasCurvedFaces(mesh: Mesh): boolean {
  return (
    orderOfMesh(mesh) > 1 || rememberPair(twisted, mesh.cells[mesh.d].vertices, mesh.q, () => hasTwistedFace(mesh))
  );
}
