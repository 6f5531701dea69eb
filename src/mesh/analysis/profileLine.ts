import { extent, sum } from 'd3-array';
import type { FieldFunction } from '../fields/function.ts';
import { cornerReader } from '../fields/interpolate.ts';
import { bboxOf } from '../model/measure.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import { select } from '../model/selection.ts';
import { add, addScaled, norm, pointAt, scale, subtract, unit } from '../model/vec3.ts';
import { diagonalOf, requireDrawable, resolutionOf } from './extent.ts';
import { profile } from './profile.ts';

// Chooses a line to plot a field over, by trying a few dozen.

interface LineTrial {
  readonly through: Vec3;
  readonly along: Vec3;
  /** Lower for a line that is harder to describe, which must show more to be chosen. */
  readonly plainness: number;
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

function trialsOf(mesh: Mesh, field: FieldFunction, low: Vec3, high: Vec3): LineTrial[] {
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
  const inCells = (mesh.d < axes.length ? [...extremes, ...spread] : []).flatMap(({ simplex, at }) => {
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
  ].filter(({ along }) => norm(along) > 0);
}

/**
 * A line that starts and ends in the mesh, stays in it for long and sees much of a scalar's variation. Lines through
 * the middle and along an axis are preferred. If none meets any data, it is the diagonal of the bounding box.
 */
export function lineThroughData(mesh: Mesh, field: FieldFunction): [Vec3, Vec3] {
  requireDrawable(mesh);
  const box = bboxOf(mesh);
  const [low, high] = [0, 1].map((end) => [0, 1, 2].map((k) => box[2 * k + end] ?? 0) as Vec3);
  const selection = select(mesh, mesh.d);
  const reach = 1.1 * diagonalOf(mesh);
  const tried = trialsOf(mesh, field, low, high).flatMap(({ through, along, plainness }) => {
    const [from, to] = [-reach, reach].map((far) => addScaled(through, unit(along), far));
    const { runs } = profile(mesh, selection, field, from, to);
    const samples = runs.flat();
    const inside = sum(runs, (run) => run[run.length - 1].distance - run[0].distance);
    if (!(inside > 0)) return [];
    const [least = 0, most = 0] = extent(samples, ({ values }) => values[0]);
    // Interpolating a constant leaves rounding, which is no variation.
    const variation = most - least > 8 * Number.EPSILON * Math.abs(most) ? most - least : 0;
    const ends = [samples[0].position, samples[samples.length - 1].position];
    return { ends, variation, weight: plainness * Math.sqrt(inside) };
  });
  if (tried.length === 0) return [low, high];
  const widest = Math.max(...tried.map(({ variation }) => variation)) || 1;
  const scores = tried.map(({ variation, weight }) => weight * (0.1 + variation / widest));
  // Of lines that differ only by rounding, the first.
  const { ends } = tried[scores.findIndex((score) => score >= 0.999 * Math.max(...scores))];
  const rounding = resolutionOf(mesh, 1e-13);
  const tidy = (x: number, k: number): number =>
    [low[k], high[k], 0, Number(x.toPrecision(10))].find((round) => Math.abs(round - x) <= rounding) ?? x;
  return [ends[0].map(tidy) as Vec3, ends[1].map(tidy) as Vec3];
}
