import type { ReactElement } from 'react';
import type { Figure } from '../../figure/figure.ts';
import { TRIAD_ARM, TRIAD_KNOB, triadOf } from '../../figure/overlay/triad.ts';
import { lookAlong } from '../studio/actions/camera.ts';
import { useStudio } from '../studio/hooks.ts';

const COLOURS = ['#cf3b3b', '#25823c', '#2b68d9'];

/** Which way the axes point. A click on one looks along it, as the toolbar's buttons do. */
export function Triad({ figure }: { figure: Figure }): ReactElement {
  const studio = useStudio();
  const { right, up, back } = figure.view;
  const { isFlat, inset } = triadOf(figure);
  const farthestFirst = (isFlat ? [0, 1] : [0, 1, 2]).sort((a, b) => back[a] - back[b]);
  return (
    <g
      className="triad"
      role="img"
      aria-label="Orientation"
      transform={`translate(${inset} ${figure.area.height - inset})`}
    >
      {farthestFirst.map((axis) => {
        const [x, y] = [TRIAD_ARM * right[axis], -TRIAD_ARM * up[axis]];
        return (
          <g key={axis} onPointerUp={() => lookAlong(studio, axis)}>
            <path d={`M0 0L${x} ${y}`} stroke={COLOURS[axis]} strokeWidth={2} strokeLinecap="round" />
            <circle cx={x} cy={y} r={TRIAD_KNOB} fill={COLOURS[axis]} />
            <text x={x} y={y + 3.5}>
              {'XYZ'[axis]}
            </text>
          </g>
        );
      })}
    </g>
  );
}
