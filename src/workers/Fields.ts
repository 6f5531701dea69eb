import { magnitude } from '../mesh/fields/convert.ts';
import { evaluate, type Scope } from '../mesh/formula/evaluate.ts';
import { rangeOf, type Values } from '../mesh/model/field.ts';
import type { Mesh } from '../mesh/model/mesh.ts';
import type { FieldUse } from './protocol.ts';

export interface Scalar extends FieldUse {
  readonly values: Values;
}

/** Enough for every field of a busy scene; browsing through components must not pile up copies of them. */
const MOST_KEPT = 24;

/** The formulas of one scene on one mesh at one time, each evaluated once. */
export class Fields {
  private readonly evaluated = new Map<string, { values: Values; scalar?: Scalar }>();

  constructor(
    readonly mesh: Mesh,
    readonly scope: Scope,
  ) {}

  values(formula: string): Values {
    return this.entry(formula).values;
  }

  /** A vector or tensor counts by its magnitude. */
  scalar(formula: string): Scalar {
    const entry = this.entry(formula);
    if (!entry.scalar) {
      const values = magnitude(entry.values);
      entry.scalar = {
        name: formula,
        title: entry.values.components > 1 ? `|${formula}|` : formula,
        values,
        range: rangeOf(values),
      };
    }
    return entry.scalar;
  }

  optionalScalar(formula: string | null): Scalar | undefined {
    return formula === null ? undefined : this.scalar(formula);
  }

  /** The scene's formulas, then the mesh's own fields. */
  get names(): string[] {
    return [...new Set([...(this.scope.definitions ?? []), ...this.mesh.fields].map((field) => field.name))];
  }

  private entry(formula: string): { values: Values; scalar?: Scalar } {
    const entry = this.evaluated.get(formula) ?? { values: evaluate(this.mesh, formula, this.scope) };
    this.evaluated.delete(formula);
    this.evaluated.set(formula, entry);
    const [oldest] = this.evaluated.keys();
    if (this.evaluated.size > MOST_KEPT + this.mesh.fields.length) this.evaluated.delete(oldest);
    return entry;
  }
}
