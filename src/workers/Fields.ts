import { withoutRoundOff } from '../mesh/analysis/spread.ts';
import { type FieldFunction, lengthOf } from '../mesh/fields/function.ts';
import { compileFormula, type Formula, type Scope } from '../mesh/formula/evaluate.ts';
import { type Range, rangeOf, type Values } from '../mesh/model/field.ts';
import type { Mesh } from '../mesh/model/mesh.ts';
import type { Patch } from '../mesh/model/patch.ts';
import { shownRange } from '../mesh/subdivide/range.ts';
import type { FieldUse } from './protocol.ts';

export interface Scalar extends FieldUse {
  readonly function: FieldFunction;
}

interface Evaluated {
  readonly formula: Formula;
  readonly length: FieldFunction;
  /** By dimension. */
  readonly ranges: Map<number | undefined, Range>;
}

/** Enough for every field of a busy scene; browsing through components must not pile up copies of them. */
const MOST_KEPT = 24;

/** The formulas of one scene on one mesh at one time, each evaluated once. */
export class Fields {
  private readonly evaluated = new Map<string, Evaluated>();

  constructor(
    readonly mesh: Mesh,
    readonly scope: Scope,
  ) {}

  formula(text: string): Formula {
    return this.entry(text).formula;
  }

  values(text: string): Values {
    return this.formula(text).values;
  }

  /**
   * A vector or tensor counts by its magnitude. The range of cell data is that on the cells of dimension `d`, or on
   * the highest that have any: a triangle's area has no place on a bar of volumes.
   */
  scalar(text: string, d?: number): Scalar {
    const { formula, length, ranges } = this.entry(text);
    const key = length.values.on === 'points' ? undefined : d;
    const range = ranges.get(key) ?? withoutRoundOff(this.mesh, shownRange(this.mesh, length, key), length.values);
    ranges.set(key, range);
    return { name: text, title: formula.components > 1 ? `|${text}|` : text, function: length, range };
  }

  /** A formula with `normal` depends on the plane, so on a slice its range is the slice's own. */
  onSlice(scalar: Scalar, { values, nq }: Patch): Scalar {
    if (!values || !this.formula(scalar.name).usesNormal) return scalar;
    return { ...scalar, range: rangeOf({ on: 'points', components: 1, data: values.subarray(0, nq) }) };
  }

  optionalScalar(text: string | null, d: number): Scalar | undefined {
    return text === null ? undefined : this.scalar(text, d);
  }

  /** The scene's formulas, then the mesh's own fields. */
  get names(): string[] {
    return [...new Set([...(this.scope.definitions ?? []), ...this.mesh.fields].map((field) => field.name))];
  }

  private entry(text: string): Evaluated {
    let entry = this.evaluated.get(text);
    if (!entry) {
      const formula = compileFormula(this.mesh, text, this.scope);
      entry = { formula, length: lengthOf(formula), ranges: new Map() };
    }
    this.evaluated.delete(text);
    this.evaluated.set(text, entry);
    const [oldest] = this.evaluated.keys();
    if (this.evaluated.size > MOST_KEPT + this.mesh.fields.length) this.evaluated.delete(oldest);
    return entry;
  }
}
