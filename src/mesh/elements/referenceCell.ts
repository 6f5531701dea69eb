// Every element of a mesh is the image of a simple reference cell, such as the unit square. A point of the reference
// cell has `d` reference coordinates, called `xi` throughout.

export type Xi = readonly number[];

/** The function `form[0] + form[1]·xi[0] + form[2]·xi[1] + …`. */
export type Form = readonly number[];

export interface ReferenceCell {
  readonly d: number;
  /** The dimensions of the simplices whose product it is: a prism is [2, 1]. A pyramid is no product, and has none. */
  readonly factors: readonly number[];
  /** In the order that Gmsh and VTK share. */
  readonly corners: readonly Xi[];
  /** The corners of each side. Those of a solid turn anticlockwise, seen from outside. */
  readonly sides: readonly (readonly number[])[];
  /** One per side: zero on that side, and positive inside. In a product they are the barycentric coordinates. */
  readonly forms: readonly Form[];
  readonly centre: Xi;
}

/** Reference coordinates this close are the same. */
export const SAME_XI = 1e-9;

export function formAt(form: Form, xi: ArrayLike<number>, at = 0): number {
  let value = form[0];
  for (let axis = 1; axis < form.length; axis++) value += form[axis] * xi[at + axis - 1];
  return value;
}

/** Lists of small numbers, written one digit each: `'01 12'`. */
export function digitLists(text: string): number[][] {
  return text.split(' ').map((word) => [...word].map(Number));
}

function barycentricForms(factors: readonly number[], d: number): Form[] {
  return factors.flatMap((size, index) => {
    const first = factors.slice(0, index).reduce((sum, each) => sum + each, 0);
    const axes = Array.from({ length: d }, (_, axis) => axis);
    const own = axes.slice(first, first + size);
    return [
      [1, ...axes.map((axis) => (own.includes(axis) ? -1 : 0))],
      ...own.map((chosen) => [0, ...axes.map((axis) => Number(axis === chosen))]),
    ];
  });
}

function cellOf(factors: number[], corners: Xi[], sides: number[][], forms?: Form[]): ReferenceCell {
  const d = corners[0].length;
  const centre = corners[0].map((_, axis) => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length);
  return { d, factors, corners, sides, forms: forms ?? barycentricForms(factors, d), centre };
}

const SIMPLEX_SIDES = ['', '0 1', '01 12 20', '123 032 013 021'];
const simplexCells: ReferenceCell[] = [];

/** Of any dimension. Its reference coordinates are the weights of its corners, without the first. */
export function simplexCell(d: number): ReferenceCell {
  simplexCells[d] ??= cellOf(
    [d],
    Array.from({ length: d + 1 }, (_, corner) => Array.from({ length: d }, (_, axis) => Number(axis + 1 === corner))),
    SIMPLEX_SIDES[d] ? digitLists(SIMPLEX_SIDES[d]) : [],
  );
  return simplexCells[d];
}

export const SQUARE = cellOf([1, 1], digitLists('00 10 11 01'), digitLists('01 12 23 30'));

export const CUBE = cellOf(
  [1, 1, 1],
  digitLists('000 100 110 010 001 101 111 011'),
  digitLists('0321 4567 0154 1265 2376 3047'),
);

export const WEDGE = cellOf([2, 1], digitLists('000 100 010 001 101 011'), digitLists('021 345 0143 1254 2035'));

export const SQUARE_PYRAMID = cellOf(
  [],
  [
    [-1, -1, 0],
    [1, -1, 0],
    [1, 1, 0],
    [-1, 1, 0],
    [0, 0, 1],
  ],
  digitLists('0321 014 124 234 304'),
  [
    [0, 0, 0, 1],
    [0.5, 0, 0.5, -0.5],
    [0.5, -0.5, 0, -0.5],
    [0.5, 0, -0.5, -0.5],
    [0.5, 0.5, 0, -0.5],
  ],
);

export const isSimplex = (cell: ReferenceCell): boolean => cell.factors.length === 1;

/** The reference cell of a side or an edge with these corners. */
export function cellWithCorners(count: number): ReferenceCell {
  return count === 4 ? SQUARE : simplexCell(count - 1);
}

/** How far inside a point is: zero on the outline, and negative outside. */
export function depthOf({ forms }: ReferenceCell, xi: ArrayLike<number>): number {
  let depth = Infinity;
  for (const form of forms) depth = Math.min(depth, formAt(form, xi));
  return depth;
}

/** A bit for each of the cell's forms that vanishes at a point. Points that share a bit lie on one side. */
export function sidesAt({ forms }: ReferenceCell, xi: ArrayLike<number>, at = 0): number {
  return forms.reduce((bits, form, bit) => bits | (Number(Math.abs(formAt(form, xi, at)) < SAME_XI) << bit), 0);
}

/** Moves a point that lies outside onto the outline. */
export function clampInto(cell: ReferenceCell, xi: Float64Array): void {
  if (cell === SQUARE_PYRAMID) {
    xi[2] = Math.min(1, Math.max(0, xi[2]));
    for (const axis of [0, 1]) xi[axis] = Math.min(1 - xi[2], Math.max(xi[2] - 1, xi[axis]));
  }
  let first = 0;
  for (const size of cell.factors) {
    let sum = 0;
    for (let axis = first; axis < first + size; axis++) {
      xi[axis] = Math.max(0, xi[axis]);
      sum += xi[axis];
    }
    for (let axis = first; axis < first + size && sum > 1; axis++) xi[axis] /= sum;
    first += size;
  }
}

export function isSamePlace(a: Xi, b: Xi): boolean {
  return a.every((x, axis) => Math.abs(x - b[axis]) < SAME_XI);
}

/** The steps from the first of some corners that span the edge or side through them. */
function stepsOf(cell: ReferenceCell, corners: readonly number[]): Xi[] {
  const origin = cell.corners[corners[0]];
  const ends = corners.length === 4 ? [corners[1], corners[3]] : corners.slice(1);
  return ends.map((end) => cell.corners[end].map((x, axis) => x - origin[axis]));
}

/** A point of the edge or side through some corners, from its own reference coordinates to the cell's. */
export function fromSubcell(cell: ReferenceCell, corners: readonly number[], own: Xi): Xi {
  const steps = stepsOf(cell, corners);
  return cell.corners[corners[0]].map((x, axis) => steps.reduce((sum, step, k) => sum + own[k] * step[axis], x));
}

/** The inverse of `fromSubcell`; null for a point that is not on that edge or side. */
export function toSubcell(cell: ReferenceCell, corners: readonly number[], xi: Xi): Xi | null {
  const dot = (a: Xi, b: Xi): number => a.reduce((sum, x, axis) => sum + x * b[axis], 0);
  const [u, v] = stepsOf(cell, corners);
  const offset = xi.map((x, axis) => x - cell.corners[corners[0]][axis]);
  let own = u ? [dot(offset, u) / dot(u, u)] : [];
  if (v) {
    const determinant = dot(u, u) * dot(v, v) - dot(u, v) ** 2;
    own = [
      (dot(offset, u) * dot(v, v) - dot(offset, v) * dot(u, v)) / determinant,
      (dot(offset, v) * dot(u, u) - dot(offset, u) * dot(u, v)) / determinant,
    ];
  }
  return isSamePlace(fromSubcell(cell, corners, own), xi) ? own : null;
}
