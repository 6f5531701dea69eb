import { FlipHorizontal2, ScanEye } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Vec3 } from '../../../../mesh/model/mesh.ts';
import { type Plane, planeThrough } from '../../../../mesh/model/plane.ts';
import { norm, unit } from '../../../../mesh/model/vec3.ts';
import { anglesOf, normalAt } from '../../../../scene/planeAngles.ts';
import { AXES, flipped, fromEquation, planeOf, pointAtPosition, positionOfPlane } from '../../../../scene/planes.ts';
import { formatWithin, parseNumber } from '../../../../text/numbers.ts';
import { centreOf } from '../../../../workers/bounds.ts';
import { Button } from '../../../controls/Button.tsx';
import { NumberInput, SliderRow, VectorRow } from '../../../controls/NumberInput.tsx';
import { Row, Section } from '../../../controls/Row.tsx';
import { TextInput } from '../../../controls/TextInput.tsx';
import { updatePlane } from '../../../studio/actions/edit.ts';
import { lookSquareAt } from '../../../studio/actions/planes.ts';
import { useScene, useStudio, useSummary } from '../../../studio/hooks.ts';
import { CutAwayRow, PlaneToolRow } from './PlaneButtons.tsx';
import './plane.css';

const ANGLES = [
  ['turn', 'Turn of the plane', 360],
  ['tilt', 'Tilt of the plane', 90],
] as const;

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
  const { bounds, d, dim } = useSummary();
  if (!plane) return null;
  const span = 2 * bounds.radius;
  const normal = unit(plane.normal);
  const position = positionOfPlane(plane, bounds);
  const angles = anglesOf(plane.normal);
  const equation = planeThrough(plane.point, plane.normal).map((entry, i) => formatWithin(entry, i < 3 ? 1 : span, 6));

  return (
    <Section title={`Plane ${plane.name}`} open>
      {children}
      {d === 3 && <CutAwayRow plane={plane} />}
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
        {dim === 3 && (
          <Button
            label="Look square at the plane"
            icon={ScanEye}
            look="outlined"
            onPress={() => lookSquareAt(studio, plane)}
          />
        )}
      </Row>
      <PlaneToolRow plane={plane} />
      <div className="plane-position" data-axis={'xyz'[position.axis]}>
        <SliderRow
          label="Position"
          value={Math.abs(position.value) < 1e-13 * (position.max - position.min) ? 0 : position.value}
          min={position.min}
          max={position.max}
          isOpenEnded
          onChange={(to, gesture) => updatePlane(studio, plane, { point: pointAtPosition(plane, to) }, gesture)}
        />
      </div>
      <Row label="Turn, tilt" hint="Of the normal, in degrees: about z from the x axis, and up from the level">
        {ANGLES.map(([angle, label, most]) => (
          <NumberInput
            key={angle}
            label={label}
            value={angles[angle]}
            min={-most}
            max={most}
            step={1}
            span={90}
            digits={5}
            onChange={(to) => updatePlane(studio, plane, { normal: normalAt({ ...angles, [angle]: to }) })}
          />
        ))}
      </Row>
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
    </Section>
  );
}
