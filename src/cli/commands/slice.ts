import { isolines } from '../../mesh/cut/isolines.ts';
import { slice } from '../../mesh/cut/slice.ts';
import { magnitude, toPoints } from '../../mesh/fields/convert.ts';
import { evaluate } from '../../mesh/formula/evaluate.ts';
import { InputError } from '../../mesh/model/errors.ts';
import { parseLabelList, parseNumberList } from '../../mesh/model/lists.ts';
import { levelMeasures, patchIntegral, patchMeasure } from '../../mesh/model/measure.ts';
import type { Mesh } from '../../mesh/model/mesh.ts';
import { simplexName } from '../../mesh/model/names.ts';
import { type Selection, select } from '../../mesh/model/selection.ts';
import { readAtTime } from '../input/dataSet.ts';
import type { Invocation } from '../invocation.ts';
import { noticeLines, numberText, printJson, printLines, table } from '../terminal.ts';
import { parsePlane } from '../values.ts';

interface SliceReport {
  readonly area: number;
  readonly integral?: number;
  readonly isolines: { value: number; length: number }[];
  readonly notices: string[];
}

function selectVolumes(mesh: Mesh, list: string): Selection {
  const labels = mesh.groups.filter(({ d }) => d === 3).map(({ label }) => label);
  const chosen = labels.filter(parseLabelList(list));
  if (chosen.length === 0) throw new InputError(`no volume has a label in ${list}. See simesh info.`);
  return select(mesh, 3, chosen);
}

async function measure(invocation: Invocation): Promise<SliceReport> {
  const plane = invocation.read('plane', parsePlane);
  const levels = invocation.read('iso', parseNumberList) ?? [];
  if (!plane) throw new InputError('A slice needs --plane a,b,c,d, such as --plane 0,0,1,-0.5 for z = 0.5.');
  if (invocation.has('iso') && !invocation.has('field')) throw new InputError('--iso needs a --field.');

  const { mesh, time } = await readAtTime(invocation);
  if (mesh.d !== 3 || mesh.dim !== 3) {
    throw new InputError(`A slice needs tetrahedra in 3D; this mesh has ${simplexName(mesh.d, 2)} in ${mesh.dim}D.`);
  }
  const selection = invocation.read('labels', (list) => selectVolumes(mesh, list)) ?? select(mesh, 3);
  const field = invocation.read('field', (formula) => evaluate(mesh, formula, { time }));
  const scalar = field ? magnitude(field) : null;
  const cut = slice(mesh, selection, plane, scalar);

  const notices = [...mesh.notices];
  if (cut.count === 0) notices.push('The plane cuts no cell.');
  if (field && field.components > 1)
    notices.push(`The field has ${field.components} components: its magnitude is used.`);
  if (cut.values?.some((value) => !Number.isFinite(value)))
    notices.push('The field has no value on part of the slice: the integral covers the rest.');

  let lengths: number[] = [];
  if (scalar && levels.length > 0) {
    const averaged = scalar.on === 'cells';
    if (averaged) notices.push('Isolines of cell data use its average to the points.');
    lengths = levelMeasures(isolines(averaged ? slice(mesh, selection, plane, toPoints(mesh, scalar)) : cut, levels));
  }
  return {
    area: patchMeasure(cut),
    integral: scalar ? patchIntegral(cut) : undefined,
    isolines: levels.map((value, index) => ({ value, length: lengths[index] })),
    notices,
  };
}

function lines({ area, integral, isolines, notices }: SliceReport): string[] {
  const totals = [`Area      ${numberText(area)}`];
  if (integral !== undefined) totals.push(`Integral  ${numberText(integral)}`);
  const rows = isolines.map(({ value, length }) => [numberText(value), numberText(length)]);
  const levels = rows.length > 0 ? ['', 'Isolines', ...table([['Value', 'Length'], ...rows], [0, 1])] : [];
  return [...totals, ...levels, ...noticeLines(notices)];
}

export async function run(invocation: Invocation): Promise<void> {
  const report = await measure(invocation);
  if (invocation.has('json')) printJson(report);
  else printLines(lines(report));
}
