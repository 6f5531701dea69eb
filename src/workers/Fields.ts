import { magnitude } from '../mesh/fields/convert.ts';
import { evaluate, type Scope } from '../mesh/formula/evaluate.ts';
import { type Range, rangeOf, type Values } from '../mesh/model/field.ts';
import type { Mesh } from '../mesh/model/mesh.ts';
import type { FieldUse } from './protocol.ts';

export interface Scalar extends FieldUse {
  readonly values: Values;
}

interface Entry {
  readonly values: Values;
  magnitude?: Values;
  /** By dimension. */
  readonly ranges: Range[];
}

/** Enough for every field of a busy scene; browsing through components must not pile up copies of them. */
const MOST_KEPT = 24;

/** The formulas of one scene on one mesh at one time, each evaluated once. */
export class Fields {
  private readonly evaluated = new Map<string, Entry>();

  constructor(
    readonly mesh: Mesh,
    readonly scope: Scope,
  ) {}

  values(formula: string): Values {
    return this.entry(formula).values;
  }

  /**
   * A vector or tensor counts by its magnitude. The range of cell data is that on the cells of dimension `d`, or on
   * the highest that have any: a triangle's area has no place on a bar of volumes.
   */
  scalar(formula: string, d?: number): Scalar {
    const entry = this.entry(formula);
    entry.magnitude ??= magnitude(entry.values);
    const values = entry.magnitude;
    const at =
      values.on === 'points' ? 0 : (d ?? values.byDimension.findLastIndex((data) => data?.some(Number.isFinite)));
    entry.ranges[at] ??= rangeOf(
      values.on === 'points' ? values : { ...values, byDimension: [values.byDimension[at] ?? null] },
    );
    return {
      name: formula,
      title: entry.values.components > 1 ? `|${formula}|` : formula,
      values,
      range: entry.ranges[at],
    };
  }

  optionalScalar(formula: string | null, d: number): Scalar | undefined {
    return formula === null ? undefined : this.scalar(formula, d);
  }

  /** The scene's formulas, then the mesh's own fields. */
  get names(): string[] {
    return [...new Set([...(this.scope.definitions ?? []), ...this.mesh.fields].map((field) => field.name))];
  }

  private entry(formula: string): Entry {
    const entry = this.evaluated.get(formula) ?? { values: evaluate(this.mesh, formula, this.scope), ranges: [] };
    this.evaluated.delete(formula);
    this.evaluated.set(formula, entry);
    const [oldest] = this.evaluated.keys();
    if (this.evaluated.size > MOST_KEPT + this.mesh.fields.length) this.evaluated.delete(oldest);
    return entry;
  }
}
