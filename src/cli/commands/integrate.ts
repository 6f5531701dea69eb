import { extremeValue, lacksValues } from '../../mesh/analysis/digits.ts';
import type { Statistics } from '../../mesh/analysis/statistics.ts';
import { InputError } from '../../mesh/model/errors.ts';
import { measureName } from '../../mesh/model/names.ts';
import { readDataSet } from '../input/dataSet.ts';
import type { Invocation } from '../invocation.ts';
import { noticeLines, numberText, pointText, printJson, printLines, table } from '../terminal.ts';
import { parseInteger, parsePlane } from '../values.ts';
import { fieldOf, labelsOf, magnitudeNotices, requireVolume, rightText } from './region.ts';

function rows(statistics: Statistics, d: number, dim: number): string[][] {
  const extreme = (end: 'min' | 'max'): string => {
    const found = statistics[end];
    return found
      ? `${numberText(extremeValue(statistics, end))} at ${pointText(found.position.slice(0, dim), 6)}`
      : numberText(null);
  };
  return [
    ['Integral', rightText(statistics, 'integral')],
    ['L2 norm', rightText(statistics, 'l2')],
    ['Mean', rightText(statistics, 'mean')],
    [measureName(d).replace(/^./, (letter) => letter.toUpperCase()), rightText(statistics, 'measure')],
    ['Minimum', extreme('min')],
    ['Maximum', extreme('max')],
  ];
}

export async function run(invocation: Invocation): Promise<void> {
  const plane = invocation.read('plane', parsePlane);
  const chosen = invocation.read('d', (text) => parseInteger(text, 0, 3));
  if (plane && chosen !== undefined)
    throw new InputError('Give --plane for a slice, or --d for groups of that dimension, not both.');
  if (!invocation.has('field'))
    throw new InputError('Say what to integrate, such as --field u or --field "(u - x^2)^2".');
  const Th = await readDataSet(invocation);
  if (plane) requireVolume(Th);
  const d = chosen ?? Th.d;
  const { formula = '', compiled, notices: assumed = [] } = fieldOf(invocation, Th) ?? {};
  const statistics = Th.statistics(formula, { d, plane, labels: labelsOf(invocation, Th, d) });
  const { measure, measureWithData } = statistics;
  if (measure === 0 && plane)
    throw new InputError('The plane cuts no cell. See simesh info for the bounds of the mesh.');
  if (statistics.mean === null) {
    const hint =
      compiled?.usesNormal && d === Th.d && !plane ? ` A normal lies on faces: give --d ${d - 1} or a --plane.` : '';
    throw new InputError(`${formula} has no value there.${hint}`);
  }
  const notices = [...Th.mesh.notices, ...assumed, ...magnitudeNotices(compiled?.components)];
  if (lacksValues(statistics)) {
    notices.push(
      `The field has values on ${numberText((100 * measureWithData) / measure, 3)} % of the region: the figures cover that part.`,
    );
  }
  if (invocation.has('json')) printJson({ ...statistics, time: Th.time, notices });
  else
    printLines([
      ...table(rows(statistics, plane ? 2 : d, Th.dim)).map((line) => line.trimStart()),
      ...noticeLines(notices),
    ]);
}
