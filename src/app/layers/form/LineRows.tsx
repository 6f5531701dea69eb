import type { ReactElement } from 'react';
import type { Vec3 } from '../../../mesh/model/mesh.ts';
import { centreOf } from '../../../workers/bounds.ts';
import type { Bounds } from '../../../workers/protocol.ts';
import { VectorRow } from '../../controls/NumberInput.tsx';
import { useSummary } from '../../engine/results.ts';

type Line = [Vec3, Vec3];

/** Through the middle of the mesh, along its longest side. */
export function lineAcross(bounds: Bounds, dim: number): Line {
  const sides = bounds.max.slice(0, dim).map((max, axis) => max - bounds.min[axis]);
  const axis = sides.indexOf(Math.max(...sides));
  const middle = centreOf(bounds).fill(0, dim);
  return [middle.with(axis, bounds.min[axis]) as Vec3, middle.with(axis, bounds.max[axis]) as Vec3];
}

export function LineRows({ line, onChange }: { line: Line; onChange(line: Line): void }): ReactElement[] {
  const { bounds, dim } = useSummary();
  return ['A', 'B'].map((name, end) => (
    <VectorRow
      key={name}
      label={`End ${name}`}
      value={line[end]}
      span={2 * bounds.radius}
      dim={dim}
      onChange={(to) => onChange(line.with(end, to) as Line)}
    />
  ));
}
