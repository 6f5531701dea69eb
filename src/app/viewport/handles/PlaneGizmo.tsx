import type { KeyboardEvent, ReactElement } from 'react';
import type { Figure } from '../../../figure/figure.ts';
import type { Vec3 } from '../../../mesh/model/mesh.ts';
import { addScaled, dot, scale, unit } from '../../../mesh/model/vec3.ts';
import { type Projection, pixelLength, project } from '../../../mesh/view/projection.ts';
import { slid, travelOf } from '../../../scene/planes.ts';
import type { ScenePlane } from '../../../scene/schema.ts';
import { nudgePlane, updatePlane } from '../../studio/actions/edit.ts';
import { useStudio } from '../../studio/hooks.ts';
import { directionsIn, frameOf, tilted } from './planeGeometry.ts';
import { useDrag } from './useDrag.ts';

const ARROW_PIXELS = 84;
const RING_PIXELS = 64;
const DEGREE = Math.PI / 180;
/** A direction that appears shorter than this share of its length points too nearly at the eye to drag along. */
const END_ON = 0.25;

interface GizmoProps {
  readonly plane: ScenePlane;
  readonly figure: Figure;
}

/** How a step of one pixel's length along a direction appears, in pixels. */
function onScreen(view: Projection, at: Vec3, direction: Vec3): [number, number] {
  const from = project(view, at);
  const to = project(view, addScaled(at, direction, pixelLength(view, at)));
  return [to.x - from.x, to.y - from.y];
}

function pathThrough(view: Projection, points: readonly Vec3[]): string {
  const projected = points.map((point) => project(view, point));
  return projected.length > 0 && projected.every(({ w }) => w > 0.05)
    ? `M${projected.map(({ x, y }) => `${x} ${y}`).join('L')}`
    : '';
}

/** The steps that an arrow key asks for: ten times as many with Shift. */
function stepsOf(event: KeyboardEvent): number {
  const sign = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 }[event.key] ?? 0;
  if (sign) event.preventDefault();
  return sign * (event.shiftKey ? 10 : 1);
}

function Mover({ plane, figure: { view, summary } }: GizmoProps): ReactElement {
  const studio = useStudio();
  const { bounds } = summary;
  const normal = unit(plane.normal);
  const seen = onScreen(view, plane.point, normal);
  const isEndOn = Math.hypot(...seen) < END_ON;
  const [sx, sy] = isEndOn ? [0, -1] : seen;
  const drag = useDrag(() => (dx, dy) => {
    const pixels = (dx * sx + dy * sy) / (sx * sx + sy * sy);
    updatePlane(studio, plane, { point: slid(plane, pixels * pixelLength(view, plane.point), bounds) }, 'gizmo');
  });
  const [backwards, forwards] = travelOf(plane, bounds);
  const { x, y } = project(view, plane.point);
  const length = isEndOn ? 0 : ARROW_PIXELS * Math.hypot(sx, sy);
  const frame = pathThrough(view, frameOf(plane, bounds));
  return (
    <g className="handle" {...drag}>
      <path className="frame" d={frame && `${frame}Z`} />
      <path className="grip" d={frame && `${frame}Z`} />
      <g
        role="slider"
        tabIndex={0}
        aria-label={`Move plane ${plane.name}`}
        aria-valuenow={Math.round((-100 * backwards) / (forwards - backwards || 1))}
        onKeyDown={(event) => {
          const steps = stepsOf(event);
          if (steps) nudgePlane(studio, plane, steps);
        }}
        transform={`translate(${x} ${y}) rotate(${Math.atan2(sy, sx) / DEGREE})`}
      >
        <title>Drag to move the plane</title>
        <path className="grip" d={`M0 0H${length}`} />
        {!isEndOn && <path className="halo" d={`M0 0H${length - 8}`} />}
        {!isEndOn && <path className="stem" d={`M0 0H${length - 8}`} />}
        {!isEndOn && <path className="knob" d={`M${length + 4} 0l-17 -7.5v15z`} />}
        <circle className="knob" r={isEndOn ? 9 : 5} />
      </g>
    </g>
  );
}

function Tilter({ plane, figure: { view }, side, name }: GizmoProps & { side: Vec3; name: string }): ReactElement {
  const studio = useStudio();
  const normal = unit(plane.normal);
  const radius = RING_PIXELS * pixelLength(view, plane.point);
  const onRing = (degrees: number): Vec3 =>
    addScaled(
      addScaled(plane.point, side, radius * Math.cos(degrees * DEGREE)),
      normal,
      radius * Math.sin(degrees * DEGREE),
    );
  const drag = useDrag(() => {
    const seen = onScreen(view, plane.point, normal);
    // Seen end on, the knob can only appear to move inwards.
    const [sx, sy] = Math.hypot(...seen) < END_ON ? onScreen(view, plane.point, scale(side, -1)) : seen;
    return (dx, dy, event) => {
      const angle = (dx * sx + dy * sy) / Math.hypot(sx, sy) / (1.5 * RING_PIXELS);
      const snap = 15 * DEGREE;
      updatePlane(
        studio,
        plane,
        { normal: tilted(normal, side, event.shiftKey ? Math.round(angle / snap) * snap : angle) },
        'gizmo',
      );
    };
  });
  const arc = pathThrough(view, [-28, -21, -14, -7, 0, 7, 14, 21, 28].map(onRing));
  const { x, y } = project(view, onRing(0));
  return (
    <g className="handle" {...drag}>
      <path className="halo" d={arc} />
      <path className="stem thin" d={arc} />
      <path className="grip" d={arc} />
      <circle
        className="knob hollow"
        role="slider"
        tabIndex={0}
        aria-label={`${name} plane ${plane.name}`}
        aria-valuemin={-180}
        aria-valuemax={180}
        aria-valuenow={Math.round((name === 'Turn' ? Math.atan2(normal[1], normal[0]) : Math.asin(normal[2])) / DEGREE)}
        onKeyDown={(event) => {
          const steps = stepsOf(event);
          if (steps) updatePlane(studio, plane, { normal: tilted(normal, side, steps * DEGREE) }, 'nudge');
        }}
        cx={x}
        cy={y}
        r={6}
      >
        <title>Drag to rotate the plane; with Shift, in steps of 15°</title>
      </circle>
    </g>
  );
}

/** An arrow and a frame that move a plane along its normal, and two knobs that rotate it about its point. */
export function PlaneGizmo({ plane, figure }: GizmoProps): ReactElement | null {
  if (project(figure.view, plane.point).w <= 0.05) return null;
  const normal = unit(plane.normal);
  const [level, steep] = directionsIn(normal);
  // The knobs keep to the side away from the arrow, where it cannot cover them.
  const arrow = [dot(normal, figure.view.right), dot(normal, figure.view.up)];
  const clear = (side: Vec3): Vec3 =>
    arrow[0] * dot(side, figure.view.right) + arrow[1] * dot(side, figure.view.up) > 0.3 ? scale(side, -1) : side;
  return (
    <g>
      <Tilter plane={plane} figure={figure} side={clear(level)} name="Turn" />
      <Tilter plane={plane} figure={figure} side={clear(steep)} name="Tilt" />
      <Mover plane={plane} figure={figure} />
    </g>
  );
}
