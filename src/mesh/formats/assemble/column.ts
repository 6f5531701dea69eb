import { withRoom } from '../../model/grow.ts';
import { newPartArray, type PartArray } from '../../model/mesh.ts';
import { Fault } from '../io/errors.ts';
import { grouped } from '../io/text.ts';
import { LIMITS } from '../limits.ts';

/**
 * One value per element, where there are few distinct values, such as labels or kinds of element. Each distinct value
 * is stored once, and each element stores only its index, called its code, in the narrowest array that fits.
 */
export class Column<Value> {
  /** Indexed by code: the value, and the number of elements that have it. */
  readonly values: Value[] = [];
  readonly sizes: number[] = [];
  length = 0;
  /** The codes, without trailing zeros. A column with one value thus takes no memory until `codes` is read. */
  private stored: PartArray = new Uint8Array(0);
  private readonly known = new Map<Value, number>();
  private last = -1;

  get codes(): PartArray {
    if (this.length > this.stored.length) this.stored = withRoom(this.stored, this.length);
    return this.stored;
  }

  private codeOf(value: Value): number {
    const code = this.known.get(value);
    if (code !== undefined) return code;
    if (typeof value === 'number' && !Number.isSafeInteger(value)) {
      throw new Fault(`the label ${value} is not a whole number.`);
    }
    const added = this.values.push(value) - 1;
    if (added === LIMITS.labels) throw new Fault(`there are more than ${grouped(added)} labels, which is the limit.`);
    if (added === 0x100 || added === 0x10000) {
      const wider = newPartArray(this.stored.length, added + 1);
      wider.set(this.stored);
      this.stored = wider;
    }
    this.sizes.push(0);
    this.known.set(value, added);
    return added;
  }

  push(value: Value, count = 1): void {
    if (count === 0) return;
    if (this.last < 0 || this.values[this.last] !== value) this.last = this.codeOf(value);
    this.sizes[this.last] += count;
    this.length += count;
    if (this.last === 0) return;
    if (count === 1) this.codes[this.length - 1] = this.last;
    else this.codes.fill(this.last, this.length - count, this.length);
  }

  at(index: number): Value {
    return this.values[index < this.stored.length ? this.stored[index] : 0];
  }
}
