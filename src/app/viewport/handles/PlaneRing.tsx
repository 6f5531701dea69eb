import type { ReactElement } from 'react';
import type { Pixel } from '../../../figure/picking.ts';
import { angleOfNormal, pixelOnRing, type Ring } from '../../../figure/plane/rings.ts';
import type { Projection } from '../../../mesh/view/projection.ts';
import { anglesOf, steppedNormal } from '../../../scene/planeAngles.ts';
import type { ScenePlane } from '../../../scene/schema.ts';
import { updatePlane } from '../../studio/actions/edit.ts';
import { ringDrag } from '../../studio/actions/planeDrags.ts';
import { useStudio } from '../../studio/hooks.ts';
import { onArrowKeys, pathOf } from './handleParts.ts';
import { useDrag } from './useDrag.ts';

const ARC_SEGMENTS = 48;
const QUARTER = Math.PI / 2;
const TITLES = { turn: 'Turn', tilt: 'Tilt' };

interface RingProps {
  readonly plane: ScenePlane;
  readonly view: Projection;
  readonly ring: Ring;
  readonly isHeld: boolean;
  onHold(ring: Ring | null): void;
}

function arcOf(ring: Ring, from: number, to: number): Pixel[] {
  return Array.from({ length: ARC_SEGMENTS + 1 }, (_, i) => pixelOnRing(ring, from + ((to - from) * i) / ARC_SEGMENTS));
}

/** Drawn about the origin. Its far half is fainter, which shows how it lies. */
export function PlaneRing({ plane, view, ring, isHeld, onHold }: RingProps): ReactElement {
  const studio = useStudio();
  const drag = useDrag((from) => {
    const { moveTo, finish } = ringDrag(studio, plane, ring, from);
    onHold(ring);
    return {
      moveTo,
      finish() {
        finish();
        onHold(null);
      },
    };
  });
  const { name, front } = ring;
  const [near, far] = [front, front + Math.PI].map((middle) => pathOf(arcOf(ring, middle - QUARTER, middle + QUARTER)));
  const swept = angleOfNormal(ring, plane.normal, view);
  // The knob sits where the ring passes through the plane, on top or on the side of the eye.
  const [x, y] = pixelOnRing(ring, swept + (name === 'turn' && Math.sin(front) < -1e-6 ? -QUARTER : QUARTER));
  return (
    <g className="handle ring" {...drag}>
      <title>Drag to rotate the plane</title>
      {isHeld && <path className="sweep" d={`${pathOf([[0, 0], ...arcOf(ring, 0, swept)])}Z`} />}
      <g className="far">
        <path className="halo" d={far} />
        <path className="stem" d={far} />
      </g>
      <path className="halo" d={near} />
      <path className="stem" d={near} />
      <path className="grip" d={near + far} />
      <circle
        className="knob hollow"
        role="slider"
        tabIndex={0}
        aria-label={`${TITLES[name]} plane ${plane.name}`}
        aria-valuemin={name === 'turn' ? -180 : -90}
        aria-valuemax={name === 'turn' ? 180 : 90}
        aria-valuenow={Math.round(anglesOf(plane.normal)[name])}
        onKeyDown={onArrowKeys((steps) =>
          updatePlane(studio, plane, { normal: steppedNormal(plane.normal, name, steps) }, 'nudge'),
        )}
        cx={x}
        cy={y}
        r={5}
      />
    </g>
  );
}
