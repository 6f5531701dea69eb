import type { Pixel } from '../../../figure/picking.ts';
import { pivotOf } from '../../../figure/plane/drawnPlane.ts';
import { angleOnRing, directionText, type Ring, rotatedBy } from '../../../figure/plane/rings.ts';
import { arrowOnScreen, slidBy } from '../../../figure/plane/slide.ts';
import type { Vec3 } from '../../../mesh/model/mesh.ts';
import { dot, subtract, unit } from '../../../mesh/model/vec3.ts';
import { project } from '../../../mesh/view/projection.ts';
import { planesOf } from '../../../scene/layers/models.ts';
import { findLayer } from '../../../scene/lookup.ts';
import { planeOf } from '../../../scene/planes.ts';
import type { ScenePlane } from '../../../scene/schema.ts';
import type { Studio } from '../studio.ts';
import { updatePlane } from './edit.ts';
import { currentLayer } from './layers.ts';

/** What follows the pointer from a press to its release. */
export interface Drag {
  moveTo(pixel: Pixel, snaps: boolean): void;
  finish(): void;
  /** The pointer was taken away, and not let go. */
  cancel(): void;
}

/** A point of a plane that can be taken hold of, and the way in which it would move across the picture. */
export interface Grab {
  readonly plane: ScenePlane;
  readonly at: Vec3;
  readonly along: Pixel;
}

const SNAP_HINT = 'Shift: no snapping';

/** The slice or cut face under the pointer, if its plane shows its handles and can follow the pointer from here. */
export function grabbedPlane(studio: Studio): Grab | null {
  const { history, ui, hover } = studio;
  const { hit } = hover.state;
  const current = currentLayer(studio);
  if (!hit || !current?.visible || !ui.state.showsHandles || ui.state.isProbing || ui.state.planeTool) return null;
  const { items, view, summary } = studio.figure.current();
  const layer = findLayer(history.scene, items.find((item) => item.slot === hit.slot)?.layerId ?? null);
  if (!layer) return null;
  const isOn = ({ point, normal }: ScenePlane): boolean =>
    'plane' in layer ||
    hit.corners.every(
      (corner) => Math.abs(dot(subtract(corner.point, point), unit(normal))) < 1e-7 * summary.bounds.radius,
    );
  const plane = history.scene.planes.find(
    (each) => planesOf(current).includes(each.id) && planesOf(layer).includes(each.id) && isOn(each),
  );
  const along = plane && arrowOnScreen(view, plane.normal, hit.drawnAt);
  return plane && along ? { plane, at: hit.drawnAt, along } : null;
}

/** One undo step, with words beside the pointer that say where the plane is. */
function planeDrag(
  studio: Studio,
  plane: ScenePlane,
  hint: string,
  follow: (pixel: Pixel, snaps: boolean) => { point: Vec3; normal?: Vec3; text: string },
): Drag {
  const finish = (): void => {
    studio.history.endGesture();
    studio.ui.set({ dragReadout: null });
  };
  return {
    moveTo(pixel, snaps) {
      const { text, ...change } = follow(pixel, snaps);
      const now = planeOf(studio.history.scene, plane.id);
      // While a snap holds the plane there is nothing to compute again, or to undo.
      if (JSON.stringify({ ...now, ...change }) !== JSON.stringify(now))
        updatePlane(studio, plane, change, 'plane drag');
      const { x, y } = project(studio.figure.current().view, change.point);
      studio.ui.set({ dragReadout: { pixel, clearOf: [x, y], sliding: change.normal ? null : plane.id, text, hint } });
    },
    finish,
    cancel: finish,
  };
}

/** Moves a plane along its arrow: by its handles, or by the point of its slice that is `grabbed`. */
export function slideDrag(studio: Studio, plane: ScenePlane, from: Pixel, grabbed?: Vec3): Drag {
  const { view, summary } = studio.figure.current();
  const hint = grabbed ? `${SNAP_HINT} · Alt drag: orbit` : SNAP_HINT;
  const at = grabbed ?? pivotOf(plane, summary.bounds, view);
  return planeDrag(studio, plane, hint, ([x, y], snaps) =>
    slidBy(plane, summary.bounds, view, { grabbed: at, travel: [x - from[0], y - from[1]], snaps }),
  );
}

export function ringDrag(studio: Studio, plane: ScenePlane, ring: Ring, from: Pixel): Drag {
  const { view, summary } = studio.figure.current();
  const point = pivotOf(plane, summary.bounds, view);
  const centre = project(view, point);
  const angleAt = ([x, y]: Pixel): number => angleOnRing(ring, [x - centre.x, y - centre.y]);
  return planeDrag(studio, plane, SNAP_HINT, (pixel, snaps) => {
    const normal = rotatedBy(plane.normal, view, ring, angleAt(pixel) - angleAt(from), snaps);
    return { point, normal, text: directionText(normal) };
  });
}
