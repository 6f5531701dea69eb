import { figureText } from '../../mesh/analysis/digits.ts';
import type { Statistics } from '../../mesh/analysis/statistics.ts';
import { compileFormula, type Formula } from '../../mesh/formula/evaluate.ts';
import { isAboutOrder } from '../../mesh/formula/matrix.ts';
import { InputError } from '../../mesh/model/errors.ts';
import { parseLabelList } from '../../mesh/model/lists.ts';
import { simplexName } from '../../mesh/model/names.ts';
import type { SiMesh } from '../../mesh/toolbox/siMesh.ts';
import type { Invocation } from '../invocation.ts';
import { numberText } from '../terminal.ts';

// What the commands that take a field over a region share.

export function requireVolume({ d, dim }: SiMesh): void {
  if (d !== 3 || dim !== 3)
    throw new InputError(`A slice needs tetrahedra in 3D; this mesh has ${simplexName(d, 2)} in ${dim}D.`);
}

/** Those of `--labels` that have dimension `d`. */
export function labelsOf(invocation: Invocation, Th: SiMesh, d: number): number[] | undefined {
  return invocation.read('labels', (list) => {
    const chosen = Th.find(d)
      .map(({ label }) => label)
      .filter(parseLabelList(list));
    if (chosen.length > 0) return chosen;
    throw new InputError(`no ${['point', 'curve', 'surface', 'volume'][d]} has a label in ${list}. See simesh info.`);
  });
}

export interface ChosenField {
  readonly formula: string;
  readonly compiled: Formula;
  readonly notices: readonly string[];
}

/** The formula of `--field`, once it is known to be sound, with what the user should be told about it. */
export function fieldOf(invocation: Invocation, { mesh }: SiMesh): ChosenField | undefined {
  return invocation.read('field', (formula) => {
    const compiled = compileFormula(mesh, formula);
    return {
      formula,
      compiled,
      notices: compiled.notices.map((notice) =>
        isAboutOrder(notice) ? `${notice} To change it, give --components.` : notice,
      ),
    };
  });
}

export function magnitudeNotices(components = 1): string[] {
  return components > 1 ? [`The field has ${components} components: its magnitude is used.`] : [];
}

const MOST_DIGITS = 10;

export function rightText(statistics: Statistics, figure: keyof Statistics['error'], most = MOST_DIGITS): string {
  return figureText(statistics, figure, most, numberText);
}
