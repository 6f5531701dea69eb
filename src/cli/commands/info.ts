import { orderOfMesh } from '../../mesh/elements/nodes.ts';
import { fieldTimes } from '../../mesh/fields/steps.ts';
import { MissingFilesError } from '../../mesh/formats/read.ts';
import { EMPTY_RANGE, type Range, rangeOf, type Values } from '../../mesh/model/field.ts';
import { bboxOf, groupMeasures } from '../../mesh/model/measure.ts';
import type { Group, Mesh } from '../../mesh/model/mesh.ts';
import { groupSymbol, measureName } from '../../mesh/model/names.ts';
import { readDataSet } from '../input/dataSet.ts';
import type { Invocation } from '../invocation.ts';
import { countsLine, noticeLines, numberText, printJson, printLines, table } from '../terminal.ts';

interface FieldTally extends Pick<Values, 'on' | 'components'> {
  readonly steps: number;
  readonly range: Range;
}

interface Info extends Pick<Mesh, 'dim' | 'd' | 'nq' | 'labelling' | 'notices'> {
  readonly nme: number;
  readonly order: number;
  readonly times: number[];
  readonly bbox: number[];
  readonly labellings: string[];
  readonly groups: (Omit<Group, 'parts'> & { measure: number })[];
  readonly fields: (Omit<FieldTally, 'range'> & { name: string; min: number | null; max: number | null })[];
}

function tallyFields(mesh: Mesh, tallies: Map<string, FieldTally>): void {
  for (const { name, steps } of mesh.fields) {
    for (const { values } of steps) {
      const before = tallies.get(name) ?? { steps: 0, range: EMPTY_RANGE };
      const { on, components } = values;
      tallies.set(name, { on, components, steps: before.steps + 1, range: rangeOf(values, before.range) });
    }
  }
}

async function gather(invocation: Invocation): Promise<Info> {
  const Th = await readDataSet(invocation);
  const { mesh, times } = Th;
  const later = fieldTimes(mesh).length < times.length ? times.filter((time) => time !== Th.time) : [];
  const tallies = new Map<string, FieldTally>();
  tallyFields(mesh, tallies);
  for (const time of later) {
    // A notice names the steps that are missing.
    const step = await Th.atTime(time).catch((error) =>
      error instanceof MissingFilesError ? null : Promise.reject(error),
    );
    if (step) tallyFields(step.mesh, tallies);
  }

  const measures = groupMeasures(mesh);
  const seriesNotice = `A series of ${later.length + 1} steps: the mesh is that of the first, the fields' ranges cover all.`;
  return {
    dim: mesh.dim,
    d: mesh.d,
    nq: mesh.nq,
    nme: mesh.cells[mesh.d].count,
    order: Math.max(1, orderOfMesh(mesh)),
    times,
    bbox: bboxOf(mesh),
    labelling: mesh.labelling,
    labellings: mesh.labellings.map(({ name }) => name),
    groups: mesh.groups.map(({ d, label, name, cells, derived }, index) => {
      return { d, label, name, cells, measure: measures[index], derived };
    }),
    fields: [...tallies].map(([name, { range, ...tally }]) => {
      const known = range.min <= range.max;
      return { name, ...tally, min: known ? range.min : null, max: known ? range.max : null };
    }),
    notices: later.length > 0 ? [...mesh.notices, seriesNotice] : mesh.notices,
  };
}

function groupLines({ d: top, groups, labelling, labellings }: Info): string[] {
  const others = labellings.filter((name) => name !== labelling);
  const rows = groups.map(({ d, label, name, cells, measure, derived }) => [
    `${groupSymbol(top, d)}${label}`,
    String(d),
    String(cells),
    d === 0 ? '' : `${measureName(d)} ${numberText(measure)}`,
    derived ? `${name} (derived)`.trimStart() : name,
  ]);
  return [
    `Labels by ${labelling}${others.length > 0 ? ` (or --labels-by ${others.map((name) => `"${name}"`).join(', ')})` : ''}`,
    ...table([['Group', 'd', 'Cells', 'Measure', 'Name'], ...rows], [2]),
  ];
}

function fieldLines({ fields }: Info): string[] {
  if (fields.length === 0) return [];
  const rows = fields.map(({ name, on, components, steps, min, max }) => {
    return [name, on, String(components), String(steps), numberText(min), numberText(max)];
  });
  return ['', 'Fields', ...table([['Name', 'On', 'Components', 'Steps', 'Min', 'Max'], ...rows], [2, 3, 4, 5])];
}

function lines(info: Info): string[] {
  const { dim, bbox, order, times } = info;
  // Enough digits to tell the sides of a small part apart, far from the origin.
  const sides = Array.from({ length: dim }, (_, axis) => bbox.slice(2 * axis, 2 * axis + 2));
  return [
    countsLine(info),
    `Bounds ${sides.map(([min, max]) => `[${numberText(min, 12)}, ${numberText(max, 12)}]`).join(' × ')}`,
    ...(order > 1 ? [`Elements of order ${order}, which are measured by their true shape`] : []),
    ...(times.length > 1 ? [`${times.length} steps, from t = ${times[0]} to ${times.at(-1)}`] : []),
    '',
    ...groupLines(info),
    ...fieldLines(info),
    ...noticeLines(info.notices),
  ];
}

export async function run(invocation: Invocation): Promise<void> {
  const info = await gather(invocation);
  if (invocation.has('json')) printJson(info);
  else printLines(lines(info));
}
