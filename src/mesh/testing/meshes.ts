import { type Group, type Mesh, newPartArray, type Simplices, type Vec3 } from '../model/mesh.ts';
import { pointAt } from '../model/vec3.ts';

/** A mesh from plain lists; a cell's dimension follows from its number of vertices. */
export function meshOf(dim: number, points: number[][], cells: { vertices: number[]; label?: number }[]): Mesh {
  const d = cells.reduce((top, cell) => Math.max(top, cell.vertices.length - 1), 0);
  const groups: Group[] = [];
  const byDimension: Simplices[] = [];
  for (let k = d; k >= 0; k--) {
    const own = cells.filter((cell) => cell.vertices.length === k + 1);
    const labels = [...new Set(own.map((cell) => cell.label ?? 1))].sort((a, b) => a - b);
    const part = newPartArray(own.length, labels.length);
    part.set(own.map((cell) => labels.indexOf(cell.label ?? 1)));
    labels.forEach((label, index) => {
      groups.push({
        d: k,
        label,
        name: '',
        derived: false,
        cells: part.filter((p) => p === index).length,
        parts: [index],
      });
    });
    const vertices = Uint32Array.from(own.flatMap((cell) => cell.vertices));
    byDimension[k] = {
      d: k,
      count: own.length,
      vertices,
      part,
      partCount: labels.length,
      element: null,
      elementIds: 1,
      outline: null,
    };
  }
  const q = Float64Array.from(points.flatMap(([x, y = 0, z = 0]) => [x, y, z]));
  return {
    dim,
    d,
    nq: points.length,
    q,
    vertexIds: 1,
    cells: byDimension,
    groups,
    labelling: 'Label',
    labellings: [],
    fields: [],
    notices: [],
  };
}

const AXIS_ORDERS = {
  2: [
    [0, 1],
    [1, 0],
  ],
  3: [
    [0, 1, 2],
    [0, 2, 1],
    [1, 0, 2],
    [1, 2, 0],
    [2, 0, 1],
    [2, 1, 0],
  ],
};

/** The unit square or cube with `n` cells an axis, each labelled by `labelAt` its centre. */
export function gridMesh(dim: 2 | 3, n: number, labelAt: (centre: number[]) => number = () => 1): Mesh {
  const steps = [1, n + 1, (n + 1) ** 2].slice(0, dim);
  const indices = Array.from({ length: (n + 1) ** dim }, (_, v) => steps.map((step) => Math.floor(v / step) % (n + 1)));
  const cells = indices.flatMap((index, first) =>
    index.includes(n)
      ? []
      : AXIS_ORDERS[dim].map((order) => ({
          vertices: order.reduce((path, axis) => path.concat(path[path.length - 1] + steps[axis]), [first]),
          label: labelAt(index.map((i) => (i + 0.5) / n)),
        })),
  );
  return meshOf(
    dim,
    indices.map((index) => index.map((i) => i / n)),
    cells,
  );
}

/** A scalar at the vertices. */
export function sample(mesh: Mesh, at: (...point: Vec3) => number) {
  const data = Float64Array.from({ length: mesh.nq }, (_, v) => at(...pointAt(mesh.q, v)));
  return { on: 'points', components: 1, data } as const;
}
