import { sum } from 'd3-array';
import { Evaluator } from '../elements/Evaluator.ts';
import { depthOf } from '../elements/referenceCell.ts';
import { weigher } from '../fields/interpolate.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import type { Selection } from '../model/selection.ts';
import { addScaled, distance, pointAt, subtract } from '../model/vec3.ts';
import { resolutionOf } from './extent.ts';
import { type Crossing, crossingsOf, sliverOf } from './lineCrossings.ts';

// A line is projected onto a surface by flattening both along an axis. A point has the same weights in an element as
// its shadow has in the element's shadow, so curved elements are met exactly too.

/** A line's way through a mesh. */
export interface Track {
  /** In order. Two on different sheets of a surface do not join. */
  readonly crossings: readonly (Crossing & { readonly sheet?: number })[];
  /** The share of the line below which a stretch is rounding. */
  readonly shortest: number;
  /** The point at a share of the line, in a simplex that it crosses; null if it cannot be found. */
  placeAt(simplex: number, t: number): { position: Vec3; weights: Float64Array } | null;
}

interface SurfaceSheet {
  readonly crossings: Crossing[];
  /** The one that reaches farthest. */
  front: Crossing;
}

/** A weight that is less negative than this is rounding, where the line passes an edge. */
const OUTSIDE = -1e-4;

/** Kept, so that a drag can use the spatial index that is built on them. */
const shadows = new WeakMap<Float64Array, Float64Array[]>();

function shadowOf(mesh: Mesh, axis: number): Mesh {
  const known = shadows.get(mesh.q) ?? [];
  shadows.set(mesh.q, known);
  known[axis] ??= mesh.q.map((x, at) => (at % 3 === axis ? 0 : x));
  return { ...mesh, q: known[axis] };
}

export const isSurfaceInSpace = ({ d, dim }: Pick<Mesh, 'd' | 'dim'>): boolean => d === 2 && dim === 3;

/** Chains the crossings that go on from one another at the same height. */
function sheetsOf(
  crossings: readonly Crossing[],
  heightAt: (crossing: Crossing, t: number) => number,
  shortest: number,
  tolerance: number,
): SurfaceSheet[] {
  const sheets: SurfaceSheet[] = [];
  let open: SurfaceSheet[] = [];
  for (const crossing of crossings) {
    open = open.filter(({ front }) => crossing.earliest <= front.latest + 8 * shortest);
    const sheet = open.find(({ front }) => {
      // The two sides of a fold share an end, so they are compared in the middle of their overlap.
      const t = (crossing.enter + Math.min(front.leave, crossing.leave)) / 2;
      return Math.abs(heightAt(front, t) - heightAt(crossing, t)) <= tolerance;
    });
    if (sheet) {
      sheet.crossings.push(crossing);
      if (crossing.leave > sheet.front.leave) sheet.front = crossing;
    } else {
      sheets.push({ crossings: [crossing], front: crossing });
      open.push(sheets[sheets.length - 1]);
    }
  }
  return sheets;
}

/** What is left of each sheet where none before it lies. */
function uncovered(sheets: readonly SurfaceSheet[], shortest: number): Track['crossings'] {
  let free = [[0, 1]];
  const kept = sheets.flatMap(({ crossings, front }, sheet) => {
    const parts = free.flatMap(([low, high]) =>
      crossings.map((each) => ({
        ...each,
        sheet,
        enter: Math.max(low, each.enter),
        leave: Math.min(high, each.leave),
      })),
    );
    free = free
      .flatMap(([low, high]) => [
        [low, Math.min(high, crossings[0].enter)],
        [Math.max(low, front.leave), high],
      ])
      .filter(([low, high]) => high - low > shortest);
    return parts.filter(({ enter, leave }) => leave - enter > shortest);
  });
  return kept.sort((a, b) => a.enter - b.enter || a.simplex - b.simplex);
}

/**
 * Where a line meets a surface when it is swept along an axis. Of sheets that lie over each other, the one that is
 * nearest on average is taken: judging point by point would hop between the halves of a sphere.
 */
export function projectedTrack(mesh: Mesh, selection: Selection, from: Vec3, to: Vec3, axis: number): Track {
  const shadow = shadowOf(mesh, axis);
  const flat = (point: Vec3): Vec3 => point.with(axis, 0) as Vec3;
  const onLine = (t: number): Vec3 => addScaled(from, subtract(to, from), t);
  const shortest = sliverOf(shadow) / distance(flat(from), flat(to));
  const tolerance = resolutionOf(mesh, 1e-6);
  const weigh = weigher(shadow, 2);
  const evaluator = new Evaluator(mesh, 2);
  const placeAt: Track['placeAt'] = (simplex, t) => {
    const target = flat(onLine(t));
    const weights = weigh(simplex, target);
    const point = evaluator.pointAt(simplex, weights);
    const found = pointAt(evaluator.positionsAt(point), 0);
    // The search can fail where an element is seen edge on. That leaves a gap, not a value from elsewhere.
    const isFound = distance(flat(found), target) <= tolerance && depthOf(evaluator.basis.cell, point.xi) > OUTSIDE;
    return isFound ? { position: target.with(axis, found[axis]) as Vec3, weights } : null;
  };
  if (!(shortest < 1)) return { crossings: [], shortest, placeAt };
  const heightAt = ({ simplex }: Crossing, t: number): number => placeAt(simplex, t)?.position[axis] ?? NaN;
  const gapOf = ({ crossings }: SurfaceSheet): number => {
    const parts = crossings.flatMap((each) => {
      const t = (each.enter + each.leave) / 2;
      // The tolerance settles a tie for the upper sheet.
      const gap = Math.abs(heightAt(each, t) - onLine(t)[axis] - tolerance);
      return Number.isNaN(gap) ? [] : { gap, share: each.leave - each.enter };
    });
    return sum(parts, ({ gap, share }) => gap * share) / sum(parts, ({ share }) => share);
  };
  const nearestFirst = sheetsOf(crossingsOf(shadow, selection, flat(from), flat(to)), heightAt, shortest, tolerance)
    .map((sheet) => ({ ...sheet, gap: gapOf(sheet) }))
    .filter(({ gap }) => gap >= 0)
    .sort((a, b) => a.gap - b.gap);
  return { crossings: uncovered(nearestFirst, shortest), shortest, placeAt };
}
