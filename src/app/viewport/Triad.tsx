import type { ReactElement } from 'react';
import type { Figure } from '../../figure/figure.ts';
import { lookAlong } from '../studio/actions/camera.ts';
import { useStudio } from '../studio/hooks.ts';

const COLOURS = ['#cf3b3b', '#25823c', '#2b68d9'];
const ARM = 26;

/** Which way the axes point. A click on one looks along it, as the toolbar's buttons do. */
export function Triad({ figure }: { figure: Figure }): ReactElement {
  const studio = useStudio();
  const { right, up, back } = figure.view;
  const isFlat = figure.summary.dim < 3 && Math.abs(back[2]) > 0.999;
  // Two arms fit in the margin around a flat mesh.
  const inset = isFlat && right[0] > 0.999 && up[1] > 0 ? 14 : 44;
  const farthestFirst = (isFlat ? [0, 1] : [0, 1, 2]).sort((a, b) => back[a] - back[b]);
  return (
    <g
      className="triad"
      role="img"
      aria-label="Orientation"
      transform={`translate(${inset} ${figure.area.height - inset})`}
    >
      {farthestFirst.map((axis) => {
        const [x, y] = [ARM * right[axis], -ARM * up[axis]];
        return (
          <g key={axis} onPointerUp={() => lookAlong(studio, axis)}>
            <path d={`M0 0L${x} ${y}`} stroke={COLOURS[axis]} strokeWidth={2} strokeLinecap="round" />
            <circle cx={x} cy={y} r={8} fill={COLOURS[axis]} />
            <text x={x} y={y + 3.5}>
              {'XYZ'[axis]}
            </text>
          </g>
        );
      })}
    </g>
  );
}
