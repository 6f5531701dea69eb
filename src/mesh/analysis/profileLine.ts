import { extent } from 'd3-array';
import type { FieldFunction } from '../fields/function.ts';
import { cornerReader } from '../fields/interpolate.ts';
import { bboxOf } from '../model/measure.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import { select } from '../model/selection.ts';
import { add, addScaled, norm, pointAt, scale, subtract, unit } from '../model/vec3.ts';
import { diagonalOf, requireDrawable, resolutionOf } from './extent.ts';
import { lengthInside, profile } from './profile.ts';
import { isSurfaceInSpace } from './projectedLine.ts';

// Chooses a line to plot a field over, by trying a few dozen.

interface LineTrial {
  readonly through: Vec3;
  readonly along: Vec3;
  /** Lower for a line that is harder to describe, which must show more to be chosen. */
  readonly plainness: number;
}

interface TriedLine {
  readonly ends: [Vec3, Vec3];
  readonly inside: number;
  readonly variation: number;
}

const AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Cells from all over the list, for a mesh whose middle and extremes are of no use. */
const SPREAD_CELLS = 5;

function cornersOf(mesh: Mesh, simplex: number): Vec3[] {
  const size = mesh.d + 1;
  return Array.from(mesh.cells[mesh.d].vertices.subarray(size * simplex, size * (simplex + 1)), (vertex) =>
    pointAt(mesh.q, vertex),
  );
}

const centroidOf = (corners: readonly Vec3[]): Vec3 => scale(corners.reduce(add), 1 / corners.length);

/** Where the field is greatest and where it is least; nowhere if it has no values. */
function extremePlaces(mesh: Mesh, { values }: FieldFunction): { simplex: number; at: Vec3 }[] {
  const read = cornerReader(mesh, values, mesh.d);
  return [1, -1].flatMap((sign) => {
    let [best, bestSimplex, bestCorner] = [-Infinity, -1, 0];
    for (let simplex = 0; simplex < mesh.cells[mesh.d].count; simplex++) {
      for (let corner = 0; corner <= mesh.d; corner++) {
        const value = sign * read(simplex, corner, 0);
        if (value > best && value < Infinity) [best, bestSimplex, bestCorner] = [value, simplex, corner];
      }
    }
    if (bestSimplex < 0) return [];
    const corners = cornersOf(mesh, bestSimplex);
    return { simplex: bestSimplex, at: values.on === 'points' ? corners[bestCorner] : centroidOf(corners) };
  });
}

function trialsOf(mesh: Mesh, field: FieldFunction, low: Vec3, high: Vec3, isProjected: boolean): LineTrial[] {
  const sides = subtract(high, low);
  const axes = [0, 1, 2].sort((a, b) => sides[b] - sides[a]).flatMap((k) => (sides[k] > 0 ? [AXES[k]] : []));
  const extremes = extremePlaces(mesh, field);
  const spread = Array.from({ length: SPREAD_CELLS }, (_, i) => {
    const simplex = Math.floor(((i + 0.5) / SPREAD_CELLS) * mesh.cells[mesh.d].count);
    return { simplex, at: centroidOf(cornersOf(mesh, simplex)) };
  });
  const straight = (through: Vec3, plainness: number): LineTrial[] =>
    axes.map((along) => ({ through, along, plainness }));
  // A line stays in a slanted surface or curve only if it runs in the plane of a cell.
  const inCells = (mesh.d < axes.length && !isProjected ? [...extremes, ...spread] : []).flatMap(({ simplex, at }) => {
    const [first, ...others] = cornersOf(mesh, simplex);
    return others.map((other) => ({ through: at, along: subtract(other, first), plainness: 0.4 }));
  });
  const [peak, trough] = extremes.map(({ at }) => at);
  return [
    ...straight(centroidOf([low, high]), 1),
    ...extremes.flatMap(({ at }) => straight(at, 0.8)),
    ...spread.flatMap(({ at }) => straight(at, 0.7)),
    ...(peak && trough ? [{ through: trough, along: subtract(peak, trough), plainness: 0.4 }] : []),
    ...inCells,
  ];
}

function cornersOfBox(mesh: Mesh): [Vec3, Vec3] {
  const box = bboxOf(mesh);
  const [low, high] = [0, 1].map((end) => [0, 1, 2].map((k) => box[2 * k + end] ?? 0) as Vec3);
  return [low, high];
}

/** Brings a level line down towards the ends of its path, where it is in view, as far as it keeps to the same path. */
function lowered(mesh: Mesh, field: FieldFunction, ends: Vec3[], axis: number): Vec3[] {
  const heightsUnder = ([from, to]: Vec3[]): number[] =>
    profile(mesh, select(mesh, mesh.d), field, from, to, axis).runs.flatMap((run) =>
      run.map(({ position }) => position[axis]),
    );
  const heights = heightsUnder(ends);
  const [bottom, top] = cornersOfBox(mesh).map((corner) => corner[axis]);
  const foot = Math.max(heights[0], heights[heights.length - 1]);
  const step = 10 ** Math.floor(Math.log10((top - bottom) / 10));
  const lines = [1 / 8, 1 / 2]
    .map((share) => step * Math.ceil((foot + share * (top - foot)) / step))
    .filter((level) => level < top)
    .map((level) => ends.map((end) => end.with(axis, level) as Vec3));
  return lines.find((line) => String(heightsUnder(line)) === String(heights)) ?? ends;
}

/** Null if no line meets any data. Those to project along an axis are tried level on top, so they take the top sheet. */
function bestLine(mesh: Mesh, field: FieldFunction, axis: number | null): TriedLine | null {
  const [low, high] = cornersOfBox(mesh);
  const selection = select(mesh, mesh.d);
  const reach = 1.1 * diagonalOf(mesh);
  const levelled = (point: Vec3, level: Vec3): Vec3 => point.map((x, k) => (k === axis ? level[k] : x)) as Vec3;
  const tried = trialsOf(mesh, field, low, high, axis !== null).flatMap(({ through, along, plainness }) => {
    const direction = unit(levelled(along, [0, 0, 0]));
    if (!(norm(direction) > 0)) return [];
    const [from, to] = [-reach, reach].map((far) => addScaled(levelled(through, high), direction, far));
    const { runs } = profile(mesh, selection, field, from, to, axis);
    const samples = runs.flat();
    const inside = lengthInside({ runs });
    if (!(inside > 0)) return [];
    const [least = 0, most = 0] = extent(samples, ({ values }) => values[0]);
    // Interpolating a constant leaves rounding, which is no variation.
    const variation = most - least > 8 * Number.EPSILON * Math.abs(most) ? most - least : 0;
    const ends = [samples[0], samples[samples.length - 1]].map(({ position }) => levelled(position, high));
    return { ends, inside, variation, weight: plainness * Math.sqrt(inside) };
  });
  if (tried.length === 0) return null;
  const widest = Math.max(...tried.map(({ variation }) => variation)) || 1;
  const scores = tried.map(({ variation, weight }) => weight * (0.1 + variation / widest));
  // Of lines that differ only by rounding, the first.
  const { ends, inside, variation } = tried[scores.findIndex((score) => score >= 0.999 * Math.max(...scores))];
  const rounding = resolutionOf(mesh, 1e-13);
  const tidy = (x: number, k: number): number =>
    [low[k], high[k], 0, Number(x.toPrecision(10))].find((round) => Math.abs(round - x) <= rounding) ?? x;
  const [from, to] = (axis === null ? ends : lowered(mesh, field, ends, axis)).map((end) => end.map(tidy) as Vec3);
  return { ends: [from, to], inside, variation };
}

/**
 * A line that starts and ends in the mesh, stays in it for long and sees much of a scalar's variation. Lines through
 * the middle and along an axis are preferred. If none meets any data, it is the diagonal of the bounding box.
 * Given an `axis`, all this holds for the line's projection onto a surface.
 */
export function lineThroughData(mesh: Mesh, field: FieldFunction, axis: number | null = null): [Vec3, Vec3] {
  requireDrawable(mesh);
  return bestLine(mesh, field, axis)?.ends ?? cornersOfBox(mesh);
}

/** The ends of a line, and the axis to project it along, if any. */
export type Course = readonly [from: Vec3, to: Vec3, axis: number | null];

/** As `lineThroughData`, but projected onto a surface if that is twice as long or sees twice as much. */
export function courseThroughData(mesh: Mesh, field: FieldFunction): Course {
  requireDrawable(mesh);
  const [low, high] = cornersOfBox(mesh);
  const sides = subtract(high, low);
  const straight = bestLine(mesh, field, null);
  if (isSurfaceInSpace(mesh) && Math.min(...sides) > resolutionOf(mesh, 1e-6)) {
    // The thinnest first, and z on a round body. A tube shows nothing along its own axis, so the others follow.
    const thickness = (axis: number): number => sides[axis] * (axis === 2 ? 0.9 : 1);
    for (const axis of [2, 1, 0].sort((a, b) => thickness(a) - thickness(b))) {
      const projected = bestLine(mesh, field, axis);
      if (!projected) continue;
      if (!straight || projected.inside > 2 * straight.inside || projected.variation > 2 * straight.variation)
        return [...projected.ends, axis];
      if (straight.inside > 0.25 * diagonalOf(mesh)) break;
    }
  }
  return [...(straight?.ends ?? [low, high]), null];
}
