import { withRoom } from '../../model/grow.ts';
import { newPartArray, type PartArray } from '../../model/mesh.ts';
import { Fault } from '../io/errors.ts';
import { grouped } from '../io/text.ts';
import { LIMITS } from '../limits.ts';

/** A value per element, out of few: each element stores a narrow code for its value. */
export class Column<Value> {
  /** By code: the value, and how many elements have it. */
  readonly values: Value[] = [];
  readonly sizes: number[] = [];
  length = 0;
  /** Ends where only zeros follow, so a column of one value takes no memory until its codes are asked for. */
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
