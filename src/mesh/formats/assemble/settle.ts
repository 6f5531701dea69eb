import { type Basis, basisOf, cornerBasis } from '../../elements/basis.ts';
import { Element } from '../../elements/Element.ts';
import { Inverter } from '../../elements/Inverter.ts';
import { depthOf, isSamePlace, SAME_XI, type Xi } from '../../elements/referenceCell.ts';
import { pointAt } from '../../model/vec3.ts';

// Programs disagree on the order of a high-order element's nodes, and dolfinx does not space them equally. Their files
// do not record either choice, so it is inferred from the geometry: in an element with straight sides, the position of
// each node shows which point of the reference cell it stands for.

/**
 * The reference coordinates of each node, in the straight element with the same corners; null if they cannot be found.
 */
function placesOf({ cell, size }: Basis, q: Float64Array, nodes: Uint32Array, at: number): Xi[] | null {
  const element = new Element(q, 3, cornerBasis(cell));
  element.setNodes(element.basis, nodes, at);
  const inverter = new Inverter(element);
  const places: Xi[] = [];
  for (let node = 0; node < size; node++) {
    if (!Number.isFinite(inverter.solve(pointAt(q, nodes[at + node]), cell.centre))) return null;
    places.push([...inverter.xi]);
  }
  return places;
}

const gap = (a: Xi, b: Xi): number => Math.hypot(...a.map((x, axis) => x - b[axis]));

/**
 * Matches each place to the nearest of the equally spaced nodes. Returns those nodes, and the largest distance in units
 * of their spacing; null unless they match one to one and the corners stay in order.
 */
function matched({ grid, order, cell }: Basis, places: readonly Xi[]): { grid: Xi[]; worst: number } | null {
  const found = places.map((place) => grid.reduce((best, node) => (gap(node, place) < gap(best, place) ? node : best)));
  if (new Set(found).size < grid.length || !cell.corners.every((corner, i) => isSamePlace(corner, found[i])))
    return null;
  return { grid: found, worst: order * Math.max(...found.map((node, i) => gap(node, places[i]))) };
}

/** Whether a number from 0 to 1 is an inner Gauss–Lobatto point: a root of the derivative of Legendre's polynomial. */
function isLobattoPoint(t: number, order: number): boolean {
  const x = 2 * t - 1;
  let [before, value] = [1, x];
  for (let k = 2; k <= order; k++) [before, value] = [value, ((2 * k - 1) * x * value - (k - 1) * before) / k];
  return Math.abs(before - x * value) < 1e-4;
}

/**
 * Whether the nodes on the edges lie at Gauss–Lobatto points. Any other uneven spacing is taken as intended: a
 * quarter-point element, for instance, is stretched on purpose.
 */
function hasLobattoEdges({ grid, order, cell }: Basis, places: readonly Xi[]): boolean {
  const axes = [...cell.centre.keys()];
  const onAxes = [...grid.keys()].flatMap((node) => {
    const off = axes.filter((axis) => grid[node][axis] > SAME_XI);
    return node >= cell.corners.length && off.length === 1 ? [places[node][off[0]]] : [];
  });
  const staysOnOutline = (place: Xi, node: number): boolean =>
    depthOf(cell, grid[node]) > SAME_XI || Math.abs(depthOf(cell, place)) < 1e-5;
  return order > 2 && onAxes.every((t) => isLobattoPoint(t, order)) && places.every(staysOnOutline);
}

/** Removes the rounding error of the file's coordinates from places that should lie exactly on a side or half way. */
function tidied(places: readonly Xi[], grid: readonly Xi[]): Xi[] {
  return places.map((place, node) => {
    const tidy = place.map((x, axis) => (Math.abs(x - grid[node][axis]) < 1e-5 ? grid[node][axis] : x));
    const sum = (point: Xi, axes: number): number => point.slice(0, axes).reduce((total, x) => total + x, 0);
    const axes = [3, 2].find(
      (count) => Math.abs(sum(grid[node], count) - 1) < SAME_XI && Math.abs(sum(tidy, count) - 1) < 1e-5,
    );
    return axes ? tidy.map((x, axis) => (axis < axes ? x / sum(tidy, axes) : x)) : tidy;
  });
}

/** For elements with more nodes, computing shape functions for another spacing would take many seconds. */
const MOST_MOVED_NODES = 800;
/** Limits how many elements are examined. Each costs about the square of its number of nodes. */
const MOST_WORK = 2e6;

/** Examines a sample of the elements whose nodes begin at `starts`, and returns the basis that fits them best. */
export function settleNodes(basis: Basis, q: Float64Array, nodes: Uint32Array, starts: readonly number[]): Basis {
  const trials = Math.min(starts.length, 200, Math.ceil(MOST_WORK / basis.size ** 2));
  let best = { grid: basis.grid, worst: 0.25 };
  for (let trial = 0; trial < trials && best.worst > 1e-6; trial++) {
    const places = placesOf(basis, q, nodes, starts[Math.floor((trial * starts.length) / trials)]);
    if (!places) continue;
    if (basis.size <= MOST_MOVED_NODES && hasLobattoEdges(basis, places)) {
      return basisOf(basis.cell, basis.grid, tidied(places, basis.grid));
    }
    const match = matched(basis, places);
    if (match && match.worst < best.worst) best = match;
  }
  return basisOf(basis.cell, best.grid);
}
