import type { ReactElement } from 'react';
import type { Figure } from '../../../figure/figure.ts';
import { isSurfaceInSpace } from '../../../mesh/analysis/projectedLine.ts';
import type { Vec3 } from '../../../mesh/model/mesh.ts';
import { addScaled } from '../../../mesh/model/vec3.ts';
import { project, sightLine, unproject } from '../../../mesh/view/projection.ts';
import type { Line } from '../../../scene/values.ts';
import { useCurrentLayer } from '../../studio/hooks.ts';
import { apart } from './apart.ts';
import { useDrag } from './useDrag.ts';

const RADIUS = 9;

/**
 * Where a dragged end goes: across the view in space, and within the plane or line of a flat mesh. The end of a line
 * that is projected keeps its place on that `axis`, so that the line stays on its side of the surface.
 */
function dragged({ view, summary }: Figure, from: Vec3, dx: number, dy: number, axis: number | null): Vec3 {
  const { x, y } = project(view, from);
  const point = unproject(view, x + dx, y + dy, from);
  if (summary.dim === 3 && axis === null) return point;
  const [k, level] = axis === null ? [2, 0] : [axis, from[axis]];
  const { direction } = sightLine(view, point, 0);
  const flat = Math.abs(direction[k]) > 0.05 ? addScaled(point, direction, (level - point[k]) / direction[k]) : point;
  return flat.map((each, i) => (i === k ? level : i < summary.dim ? each : 0)) as Vec3;
}

function End({
  figure,
  at,
  spot: [x, y],
  axis,
  name,
  onMove,
}: {
  figure: Figure;
  at: Vec3;
  spot: readonly [number, number];
  axis: number | null;
  name: string;
  onMove(to: Vec3): void;
}): ReactElement | null {
  const drag = useDrag((from) => ({
    moveTo: (to) => onMove(dragged(figure, at, to[0] - from[0], to[1] - from[1], axis)),
  }));
  if (project(figure.view, at).w <= 0.05) return null;
  return (
    <g
      className="handle"
      role="img"
      aria-label={`End ${name} of the line`}
      transform={`translate(${x} ${y})`}
      {...drag}
    >
      <circle className="knob" r={RADIUS} />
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
  const layer = useCurrentLayer();
  const along = layer?.kind === 'profile' && isSurfaceInSpace(figure.summary) ? layer.projectAlong : null;
  const axis = along && 'xyz'.indexOf(along);
  const [a, b] = line.map((end) => project(figure.view, end));
  const spots = apart([a.x, a.y], [b.x, b.y], 2 * RADIUS + 4);
  return ['A', 'B'].map((name, end) => (
    <End
      key={name}
      figure={figure}
      at={line[end]}
      spot={spots[end]}
      axis={axis}
      name={name}
      onMove={(to) => onChange(line.with(end, to) as Line)}
    />
  ));
}
