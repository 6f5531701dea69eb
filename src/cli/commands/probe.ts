import type { Probe } from '../../mesh/analysis/probe.ts';
import { pointReader } from '../../mesh/fields/function.ts';

import { InputError } from '../../mesh/model/errors.ts';
import { groupTitle } from '../../mesh/model/names.ts';
import type { SiMesh } from '../../mesh/toolbox/siMesh.ts';
import { readDataSet } from '../input/dataSet.ts';
import type { Invocation } from '../invocation.ts';
import { noticeLines, numberText, pointText, printJson, printLines, table } from '../terminal.ts';
import { parseInteger, parsePoint } from '../values.ts';
import { type ChosenField, fieldOf } from './region.ts';

const DIGITS = 10;

function probeAt(Th: SiMesh, point: number[], d: number, field?: ChosenField): Probe {
  if (point.length < Th.dim)
    throw new InputError(`--at: this mesh is in ${Th.dim}D, so a point has ${Th.dim} coordinates.`);
  const found = Th.probe(point, { d });
  if (!found) {
    const where = d < Th.dim ? `on none of the mesh's elements of dimension ${d}` : 'outside the mesh';
    throw new InputError(`${pointText(point, DIGITS)} is ${where}. See simesh info for its bounds.`);
  }
  if (!field) return found;
  const values = pointReader(Th.mesh, field.compiled, d)(found.simplex, found.weights);
  return { ...found, fields: [{ name: field.formula, values }] };
}

function lines(Th: SiMesh, { position, groups, elementId, fields }: Probe): string[] {
  const labels = groups.map((group) => groupTitle(Th.d, group)).join(', ');
  const valueText = (values: number[]): string =>
    values.length > 1 ? pointText(values, DIGITS) : numberText(values[0], DIGITS);
  return [
    `At ${pointText(position.slice(0, Th.dim), DIGITS)} in ${labels}${elementId === null ? '' : `, element ${elementId}`}`,
    ...table(fields.map(({ name, values }) => [name, valueText(values)])),
  ];
}

export async function run(invocation: Invocation): Promise<void> {
  const points = invocation.read('at', () => invocation.all('at').map(parsePoint));
  const chosen = invocation.read('d', (text) => parseInteger(text, 0, 3));
  if (!points) throw new InputError('A probe needs --at x,y,z, such as --at 0.5,0.5,0.');
  const Th = await readDataSet(invocation);
  const field = fieldOf(invocation, Th);
  const probes = points.map((point) => probeAt(Th, point, chosen ?? Th.d, field));
  const notices = [...Th.mesh.notices, ...(field?.notices ?? [])];
  if (!invocation.has('json'))
    return printLines([...probes.flatMap((probe) => lines(Th, probe)), ...noticeLines(notices)]);
  const plain = probes.map(({ position, groups, elementId, fields }) => ({
    position,
    elementId,
    labels: groups.map(({ label }) => label),
    fields,
  }));
  printJson({ time: Th.time, probes: plain, notices });
}
