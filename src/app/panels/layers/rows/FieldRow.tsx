import type { ReactElement } from 'react';
import { quoteName } from '../../../../mesh/formula/rename.ts';
import { gradientOf, vectorFields } from '../../../../scene/fieldChoice.ts';
import type { LayerOf } from '../../../../scene/schema.ts';
import type { Summary } from '../../../../workers/protocol.ts';
import { type Option, SelectRow } from '../../../controls/Choice.tsx';
import { updateLayer } from '../../../studio/actions/edit.ts';
import { useStudio, useSummary } from '../../../studio/hooks.ts';

const CELL_MEASURES: readonly Option<string>[] = [
  ['quality()', 'Cell quality'],
  ['cellsize()', 'Cell size'],
  ['volume()', 'Cell measure'],
];

function scalarOptions({ fields, dim }: Summary): Option<string>[] {
  const own = fields.flatMap(({ name, components }): Option<string>[] =>
    components.length <= 1
      ? [[name, name]]
      : [
          [name, `${name} (magnitude)`],
          ...components.map(
            (component): Option<string> => [`${quoteName(name)}.${quoteName(component)}`, `${name}.${component}`],
          ),
        ],
  );
  const coordinates = ['x', 'y', 'z'].slice(0, dim).filter((name) => !fields.some((field) => field.name === name));
  return [...own, ...coordinates.map((name): Option<string> => [name, name]), ...CELL_MEASURES];
}

interface FieldProps<Value> {
  readonly label?: string;
  readonly value: Value;
  onChange(value: Value): void;
}

export function FieldRow({ label = 'Field', ...props }: FieldProps<string>): ReactElement {
  return <SelectRow label={label} options={scalarOptions(useSummary())} {...props} />;
}

export function OptionalFieldRow({ label = 'Field', ...props }: FieldProps<string | null>): ReactElement {
  return <SelectRow label={label} options={[[null, 'None'], ...scalarOptions(useSummary())]} {...props} />;
}

/** The mesh's vector fields, and the gradient of each of its scalars. */
function vectorOptions(summary: Summary): Option<string>[] {
  const scalars = summary.fields.filter((field) => field.components.length <= 1 && !field.error);
  return [
    ...vectorFields(summary).map((name): Option<string> => [name, name]),
    ...scalars.map(({ name }): Option<string> => [gradientOf(name), `Gradient of ${name}`]),
  ];
}

/** A layer coloured by its own vector stays so. */
export function VectorFieldRow({ layer }: { layer: LayerOf<'vectors' | 'streamlines'> }): ReactElement {
  const studio = useStudio();
  const choose = (vector: string): void =>
    updateLayer(studio, layer, { vector, field: layer.field === layer.vector ? vector : layer.field });
  return <SelectRow label="Vector" value={layer.vector} options={vectorOptions(useSummary())} onChange={choose} />;
}
