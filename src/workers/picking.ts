import { pointReader } from '../mesh/fields/function.ts';
import type { Vec3 } from '../mesh/model/mesh.ts';
import type { LevelPatch, Patch } from '../mesh/model/patch.ts';
import { add, addScaled, distance, pointAt, scale } from '../mesh/model/vec3.ts';
import { placeInMesh } from '../mesh/pick/place.ts';
import { castRay } from '../mesh/pick/ray.ts';
import { nearOnScreen } from '../mesh/view/nearOnScreen.ts';
import { type Projection, pixelStep, sightLine, unproject } from '../mesh/view/projection.ts';
import { centreOf } from './bounds.ts';
import type { Drawing } from './jobs/job.ts';
import type { Bounds, FieldUse } from './protocol.ts';
import { type Reading, readingAt } from './reading.ts';
import type { Stage } from './stage.ts';

export interface PickTarget {
  readonly slot: string;
  /** Whether its faces hide what is behind them. */
  readonly hides: boolean;
  /** Whether its faces are picked only where there is nothing else. */
  readonly isFaint: boolean;
  readonly onTop: boolean;
  /** Of its lines or markers, in pixels. */
  readonly halfWidth: number;
}

/** The picture as the page draws it; later targets lie over earlier ones. */
export interface PickView {
  readonly view: Projection;
  readonly bounds: Bounds;
  readonly targets: readonly PickTarget[];
}

/** A point of the mesh, and where the picture shows it. */
export type PickedPoint = Pick<Hit, 'point' | 'drawnAt'>;

export interface Hit {
  readonly slot: string;
  readonly point: Vec3;
  /** It differs from `point` on a raised or exploded mesh. */
  readonly drawnAt: Vec3;
  /** Of the drawn triangle, segment or point. */
  readonly corners: readonly PickedPoint[];
  /** An index in the summary's groups. */
  readonly group: number;
  readonly field: FieldUse | null;
  /** Null where the shape shows no field or has no data. */
  readonly value: number | null;
  /** The value that the picture shows there, through which an isoline would run. It is linear on each drawn triangle. */
  readonly drawnValue: number | null;
  /** Set on an isoline. */
  readonly level: { readonly index: number; readonly value: number } | null;
  readonly reading: Reading;
}

export interface Shown extends Drawing {
  readonly stage: Stage;
  readonly field: FieldUse | null;
}

type Target = PickTarget & Shown;
type Found = { target: Target; simplex: number; weights: readonly number[] };

/** How many pixels off a click may be. Isolines are there to be clicked; other lines only get in the way of faces. */
const ISOLINE_TOLERANCE = 6;
const STROKE_TOLERANCE = 2.5;
const MOST_CANDIDATES = 200;

const isIsolines = (patch: Patch): patch is LevelPatch => patch.d === 1 && 'levels' in patch;

function pointOf({ target: { patch }, simplex, weights }: Found, q: Float64Array): Vec3 {
  const corner = (index: number): Vec3 => pointAt(q, patch.vertices[(patch.d + 1) * simplex + index]);
  // From the first corner, so that a coordinate that the corners share comes out exact.
  const first = corner(0);
  return weights.reduce<Vec3>(
    (sum, weight, index) => addScaled(sum, addScaled(corner(index), first, -1), weight),
    first,
  );
}

export class Picker {
  private readonly targets: Target[];

  constructor(
    private readonly picture: PickView,
    shown: ReadonlyMap<string, Shown>,
  ) {
    this.targets = picture.targets.flatMap((target) => {
      const drawing = shown.get(target.slot);
      return drawing ? { ...target, ...drawing } : [];
    });
  }

  isVisible(point: Vec3): boolean {
    const { view } = this.picture;
    const { origin, direction } = this.sightLineThrough(point);
    const towardsEye = scale(direction, -1);
    // Starting a pixel out keeps the face that the point lies on from hiding it.
    const start = add(point, pixelStep(view, point, towardsEye));
    const limit = distance(start, origin);
    return !this.targets.some(
      ({ hides, patch, q }) =>
        hides && patch.d === 2 && (castRay(patch, q ?? patch.q, start, towardsEye)?.distance ?? Infinity) < limit,
    );
  }

  pick(pixel: readonly [number, number]): Hit | null {
    const picked = this.strokeAt(pixel) ?? this.faceAt(pixel);
    if (!picked) return null;
    const found = picked.target.isArrows ? { ...picked, weights: [1, 0] } : picked;
    const { target, simplex, weights } = found;
    const { patch, stage, field, normal, selection } = target;
    const { place, position: point } = placeInMesh(stage.mesh, patch, simplex, pointOf(found, patch.q));
    const level = isIsolines(patch) ? { index: patch.level[simplex], value: patch.levels[patch.level[simplex]] } : null;
    const corners = weights.map((_, corner) => patch.values?.[patch.vertices[(patch.d + 1) * simplex + corner]] ?? NaN);
    const drawnValue = corners.reduce((sum, each, corner) => sum + weights[corner] * (each - corners[0]), corners[0]);
    const scalar = field && stage.fields.scalar(field.name, place.d).function;
    const read = scalar && pointReader(stage.mesh, scalar, place.d, normal);
    const value = level?.value ?? target.value ?? read?.(place.simplex, place.weights)[0] ?? NaN;
    const reading = readingAt(stage, place, normal);
    const group = selection.groupOfPart[stage.mesh.cells[place.d].part[place.simplex]];
    return {
      slot: target.slot,
      point,
      drawnAt: pointOf(found, target.q ?? patch.q),
      corners: weights.map((_, corner) => {
        const vertex = patch.vertices[(patch.d + 1) * simplex + corner];
        return { point: pointAt(patch.q, vertex), drawnAt: pointAt(target.q ?? patch.q, vertex) };
      }),
      group: group < 0 ? reading.groups[0] : group,
      field,
      value: Number.isFinite(value) ? value : null,
      drawnValue: Number.isFinite(drawnValue) ? drawnValue : null,
      level,
      reading,
    };
  }

  private sightLineThrough(point: Vec3): { origin: Vec3; direction: Vec3 } {
    const { view, bounds } = this.picture;
    return sightLine(view, point, distance(point, centreOf(bounds)) + 2 * bounds.radius);
  }

  private strokeAt(pixel: readonly [number, number]): Found | undefined {
    const candidates = this.targets.toReversed().flatMap((target) => {
      const { patch } = target;
      if (patch.d === 2) return [];
      const tolerance = target.halfWidth + (isIsolines(patch) ? ISOLINE_TOLERANCE : STROKE_TOLERANCE);
      const hits = nearOnScreen(patch, target.q ?? patch.q, this.picture.view, pixel, tolerance).slice(
        0,
        MOST_CANDIDATES,
      );
      // Isolines first, then points before the curves that end at them.
      const order = isIsolines(patch) ? -1 : patch.d;
      return hits.map((hit) => ({ ...hit, target, order }));
    });
    return candidates
      .sort((a, b) => a.order - b.order || a.pixels - b.pixels)
      .find((found) => found.target.onTop || this.isVisible(pointOf(found, found.target.q ?? found.target.patch.q)));
  }

  private faceAt([x, y]: readonly [number, number]): Found | undefined {
    const { view, bounds } = this.picture;
    const { origin, direction } = this.sightLineThrough(unproject(view, x, y));
    const nearest = (isFaint: boolean): Found | undefined => {
      let best: (Found & { distance: number }) | undefined;
      for (const target of this.targets) {
        if (target.patch.d !== 2 || target.isFaint !== isFaint) continue;
        const hit = castRay(target.patch, target.q ?? target.patch.q, origin, direction);
        if (hit && (!best || hit.distance <= best.distance + 1e-6 * bounds.radius)) best = { ...hit, target };
      }
      return best;
    };
    return nearest(false) ?? nearest(true);
  }
}
