import type { ReactElement } from 'react';
import type { Figure } from '../../../figure/figure.ts';
import type { Vec3 } from '../../../mesh/model/mesh.ts';
import { addScaled } from '../../../mesh/model/vec3.ts';
import { project, sightLine, unproject } from '../../../mesh/view/projection.ts';
import type { Line } from '../../../scene/values.ts';
import { useDrag } from './useDrag.ts';

/** Where a dragged end goes: across the view in space, and within the plane or line of a flat mesh. */
function dragged({ view, summary }: Figure, from: Vec3, dx: number, dy: number): Vec3 {
  const { x, y } = project(view, from);
  const point = unproject(view, x + dx, y + dy, from);
  if (summary.dim === 3) return point;
  const { direction } = sightLine(view, point, 0);
  const [flatX, flatY] = Math.abs(direction[2]) > 0.05 ? addScaled(point, direction, -point[2] / direction[2]) : point;
  return [flatX, summary.dim === 1 ? 0 : flatY, 0];
}

function End({
  figure,
  at,
  name,
  onMove,
}: {
  figure: Figure;
  at: Vec3;
  name: string;
  onMove(to: Vec3): void;
}): ReactElement | null {
  const drag = useDrag((from) => ({ moveTo: ([x, y]) => onMove(dragged(figure, at, x - from[0], y - from[1])) }));
  const { x, y, w } = project(figure.view, at);
  if (w <= 0.05) return null;
  return (
    <g
      className="handle"
      role="img"
      aria-label={`End ${name} of the line`}
      transform={`translate(${x} ${y})`}
      {...drag}
    >
      <circle className="knob" r={9} />
      <text y={4}>{name}</text>
    </g>
  );
}

/** The two ends of a line. They can be typed in the layer's panel too. */
export function LineHandles({
  figure,
  line,
  onChange,
}: {
  figure: Figure;
  line: Line;
  onChange(line: Line): void;
}): ReactElement[] {
  return ['A', 'B'].map((name, end) => (
    <End key={name} figure={figure} at={line[end]} name={name} onMove={(to) => onChange(line.with(end, to) as Line)} />
  ));
}
