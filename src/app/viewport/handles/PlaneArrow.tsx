import type { ReactElement } from 'react';
import type { Figure } from '../../../figure/figure.ts';
import { outlineOf } from '../../../figure/plane/drawnPlane.ts';
import { arrowOnScreen } from '../../../figure/plane/slide.ts';
import type { Vec3 } from '../../../mesh/model/mesh.ts';
import { DEGREE } from '../../../scene/planeAngles.ts';
import { travelOf } from '../../../scene/planes.ts';
import type { ScenePlane } from '../../../scene/schema.ts';
import { nudgePlane } from '../../studio/actions/edit.ts';
import { grabbedPlane, slideDrag } from '../../studio/actions/planeDrags.ts';
import { useStudio } from '../../studio/hooks.ts';
import { usePointed } from '../usePictureCursor.ts';
import { onArrowKeys, polygonOf } from './handleParts.ts';
import { useDrag } from './useDrag.ts';

const ARROW_PIXELS = 104;

interface MoverProps {
  readonly plane: ScenePlane;
  readonly figure: Figure;
}

/** The arrow and the frame light up with the slice, since dragging any of them does the same. */
function useMoverClass({ id }: ScenePlane): string {
  return usePointed((studio) =>
    (studio.ui.state.dragReadout?.sliding ?? grabbedPlane(studio)?.plane.id) === id ? 'handle lit' : 'handle',
  );
}

export function PlaneFrame({ plane, figure: { view, summary } }: MoverProps): ReactElement {
  const studio = useStudio();
  const drag = useDrag((from) => slideDrag(studio, plane, from));
  const outline = polygonOf(view, outlineOf(plane, summary.bounds, view));
  return (
    <g className={useMoverClass(plane)} {...drag}>
      <path className="frame" d={outline} />
      <path className="grip" d={outline} />
    </g>
  );
}

/** Drawn from the origin. Seen end on it is a dot, which is dragged up and down. */
export function PlaneArrow({ plane, figure: { view, summary }, pivot }: MoverProps & { pivot: Vec3 }): ReactElement {
  const studio = useStudio();
  const drag = useDrag((from) => slideDrag(studio, plane, from));
  const seen = arrowOnScreen(view, plane.normal, pivot);
  const length = seen ? ARROW_PIXELS * Math.hypot(...seen) : 0;
  const [backwards, forwards] = travelOf(plane, summary.bounds);
  return (
    <g
      className={useMoverClass(plane)}
      role="slider"
      tabIndex={0}
      aria-label={`Move plane ${plane.name}`}
      aria-valuenow={Math.round((-100 * backwards) / (forwards - backwards || 1))}
      onKeyDown={onArrowKeys((steps) => nudgePlane(studio, plane, steps))}
      transform={seen ? `rotate(${Math.atan2(seen[1], seen[0]) / DEGREE})` : undefined}
      {...drag}
    >
      <title>Drag to move the plane</title>
      {seen && (
        <>
          <path className="grip" d={`M0 0H${length}`} />
          <path className="halo" d={`M0 0H${length - 12}`} />
          <path className="knob" d={`M${length + 4} 0l-20 -8.5v17z`} />
          <path className="stem" d={`M0 0H${length - 12}`} />
        </>
      )}
      <circle className="knob" r={seen ? 5 : 9} />
    </g>
  );
}
