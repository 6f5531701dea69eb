import { remember } from '../spatial/memo.ts';
import type { Basis } from './basis.ts';
import type { Xi } from './referenceCell.ts';

/** One array per point. */
type ArraysByPoint = readonly Float64Array[];

interface BasisTable {
  readonly values: ArraysByPoint;
  slopes: ArraysByPoint | null;
  /** What is up to date: nothing, the values, or the slopes too. */
  filled: 0 | 1 | 2;
}

function rowsOf(count: number, width: number): ArraysByPoint {
  const all = new Float64Array(count * width);
  return Array.from({ length: count }, (_, row) => all.subarray(row * width, (row + 1) * width));
}

/** Points of a reference cell. The shape functions there are computed once, and serve every element of a kind. */
export class ReferencePoints {
  readonly xi: Float64Array;
  private readonly tables = new Map<Basis, BasisTable>();
  private lastBasis: Basis | null = null;
  private lastTable: BasisTable = { values: [], slopes: null, filled: 0 };

  constructor(
    readonly d: number,
    readonly count: number,
  ) {
    this.xi = new Float64Array(d * count);
  }

  static of(points: readonly Xi[]): ReferencePoints {
    const made = new ReferencePoints(points[0].length, points.length);
    made.xi.set(points.flat());
    return made;
  }

  /** To be called after writing to `xi`. */
  moved(): void {
    if (this.tables.size === 1) this.lastTable.filled = 0;
    else for (const table of this.tables.values()) table.filled = 0;
  }

  /** Per point, the value of each shape function. */
  valuesOf(basis: Basis): ArraysByPoint {
    return this.table(basis, 1).values;
  }

  /** Per point, the derivative of each shape function along the first reference axis, then the second… */
  slopesOf(basis: Basis): ArraysByPoint {
    return this.table(basis, 2).slopes ?? [];
  }

  private table(basis: Basis, needed: 1 | 2): BasisTable {
    if (basis !== this.lastBasis) {
      this.lastBasis = basis;
      this.lastTable = this.tables.get(basis) ?? { values: rowsOf(this.count, basis.size), slopes: null, filled: 0 };
      this.tables.set(basis, this.lastTable);
    }
    const table = this.lastTable;
    if (table.filled >= needed) return table;
    if (needed === 2) table.slopes ??= rowsOf(this.count, this.d * basis.size);
    for (let i = 0; i < this.count; i++) {
      basis.evaluate(this.xi, i * this.d, table.values[i], needed === 2 && table.slopes ? table.slopes[i] : null);
    }
    table.filled = needed;
    return table;
  }
}

const nodePoints = new WeakMap<Basis, ReferencePoints>();

export function nodesOf(basis: Basis): ReferencePoints {
  return remember(nodePoints, basis, () => ReferencePoints.of(basis.nodes));
}
