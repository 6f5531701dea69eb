import { type ReactElement, useEffect, useState } from 'react';
import type { Figure } from '../../../figure/figure.ts';
import { pivotOf } from '../../../figure/plane/drawnPlane.ts';
import { type Ring, ringsOf } from '../../../figure/plane/rings.ts';
import { project } from '../../../mesh/view/projection.ts';
import type { ScenePlane } from '../../../scene/schema.ts';
import { useStudio } from '../../studio/hooks.ts';
import { PlaneArrow, PlaneFrame } from './PlaneArrow.tsx';
import { PlaneRing } from './PlaneRing.tsx';

/** An arrow and a frame that move a plane along its normal, and two rings that rotate it about its point. */
export function PlaneGizmo({ plane, figure }: { plane: ScenePlane; figure: Figure }): ReactElement | null {
  const { ui } = useStudio();
  // A ring that is being dragged stays where it was taken hold of, and the other one makes way.
  const [held, setHeld] = useState<Ring | null>(null);
  // A key can take the handles away in the middle of a drag.
  useEffect(() => () => ui.set({ dragReadout: null }), [ui]);
  const { view, summary } = figure;
  const pivot = pivotOf(plane, summary.bounds, view);
  const { x, y, w } = project(view, pivot);
  if (w <= 0.05) return null;
  return (
    <g>
      <PlaneFrame plane={plane} figure={figure} />
      <g transform={`translate(${x} ${y})`}>
        {(held ? [held] : ringsOf({ point: pivot, normal: plane.normal }, view)).map((ring) => (
          <PlaneRing key={ring.name} plane={plane} view={view} ring={ring} isHeld={ring === held} onHold={setHeld} />
        ))}
        <PlaneArrow plane={plane} figure={figure} pivot={pivot} />
      </g>
    </g>
  );
}
