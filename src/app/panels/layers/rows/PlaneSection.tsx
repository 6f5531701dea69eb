import { FlipHorizontal2 } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Vec3 } from '../../../../mesh/model/mesh.ts';
import { type Plane, planeThrough } from '../../../../mesh/model/plane.ts';
import { addScaled, dot, norm, unit } from '../../../../mesh/model/vec3.ts';
import { AXES, flipped, fromEquation, planeOf, travelOf } from '../../../../scene/planes.ts';
import { formatWithin, parseNumber } from '../../../../text/numbers.ts';
import { centreOf } from '../../../../workers/bounds.ts';
import { Button } from '../../../controls/Button.tsx';
import { SliderRow, VectorRow } from '../../../controls/NumberInput.tsx';
import { Row, Section } from '../../../controls/Row.tsx';
import { TextInput } from '../../../controls/TextInput.tsx';
import { updatePlane } from '../../../studio/actions/edit.ts';
import { useScene, useStudio, useSummary } from '../../../studio/hooks.ts';

function checkedNormal(normal: Vec3): Vec3 {
  if (norm(normal) === 0) throw new Error('The normal cannot be zero.');
  return normal;
}

function parseEquation(text: string): Plane {
  const numbers = text
    .replace(/[[\]]/g, '')
    .trim()
    .split(/[\s,;]+/)
    .map(parseNumber);
  if (numbers.length !== 4 || numbers.some(Number.isNaN))
    throw new Error('Type four numbers a, b, c, d for ax + by + cz + d = 0.');
  const [a, b, c, d] = numbers;
  return [...checkedNormal([a, b, c]), d];
}

/** Everything that the gizmo does, typed. Every layer on the plane follows. */
export function PlaneSection({ id, children }: { id: string | null; children?: ReactNode }): ReactElement | null {
  const studio = useStudio();
  const plane = useScene((scene) => planeOf(scene, id));
  const { bounds } = useSummary();
  if (!plane) return null;
  const span = 2 * bounds.radius;
  const normal = unit(plane.normal);
  // Across an axis the position is that coordinate, whichever way the normal points.
  const along = normal.includes(-1) ? flipped(normal) : normal;
  const position = dot(plane.point, along);
  const [min, max] = travelOf({ ...plane, normal: along }, bounds).map((reach) => position + reach);
  const equation = planeThrough(plane.point, plane.normal).map((entry, i) => formatWithin(entry, i < 3 ? 1 : span, 6));

  return (
    <Section title={`Plane ${plane.name}`} open>
      <Row label="Snap">
        {AXES.map((axis, index) => (
          <Button
            key={String(axis)}
            label={`Snap the normal to ${'XYZ'[index]}`}
            isPressed={Math.abs(normal[index]) === 1}
            onPress={() => updatePlane(studio, plane, { normal: [...axis] })}
          >
            {'XYZ'[index]}
          </Button>
        ))}
        <Button
          label="Flip the plane"
          icon={FlipHorizontal2}
          look="outlined"
          onPress={() => updatePlane(studio, plane, { normal: flipped(plane.normal) })}
        />
      </Row>
      <SliderRow
        label="Position"
        value={Math.abs(position) < 1e-13 * span ? 0 : position}
        min={min}
        max={max}
        isOpenEnded
        onChange={(to, gesture) =>
          updatePlane(studio, plane, { point: addScaled(addScaled(plane.point, along, -position), along, to) }, gesture)
        }
      />
      <VectorRow
        label="Point"
        value={plane.point}
        span={span}
        onChange={(point) => updatePlane(studio, plane, { point })}
      />
      <VectorRow
        label="Normal"
        value={plane.normal}
        span={1}
        onChange={(to) => updatePlane(studio, plane, { normal: checkedNormal(to) })}
      />
      <Row label="a, b, c, d" hint="ax + by + cz + d = 0">
        <TextInput
          label="Plane equation"
          value={equation.join(', ')}
          onCommit={(text) => updatePlane(studio, plane, fromEquation(parseEquation(text), centreOf(bounds)))}
        />
      </Row>
      <Row label="Name">
        <TextInput
          label="Plane name"
          value={plane.name}
          onCommit={(name) => updatePlane(studio, plane, { name: name.trim() || plane.id })}
        />
      </Row>
      {children}
    </Section>
  );
}
