import { newPartArray, type PartArray } from '../../model/mesh.ts';
import { Fault } from '../io/errors.ts';
import { grouped } from '../io/text.ts';
import { LIMITS } from '../limits.ts';
import { withRoom } from './grow.ts';

/** A value per element, out of few: each element stores a narrow code for its value. */
export class Column<Value> {
  /** By code: the value, and how many elements have it. */
  readonly values: Value[] = [];
  readonly sizes: number[] = [];
  codes: PartArray = new Uint8Array(0);
  length = 0;
  private readonly known = new Map<Value, number>();
  private last = -1;

  private codeOf(value: Value): number {
    const code = this.known.get(value);
    if (code !== undefined) return code;
    if (typeof value === 'number' && !Number.isSafeInteger(value)) {
      throw new Fault(`the label ${value} is not a whole number.`);
    }
    const added = this.values.push(value) - 1;
    if (added === LIMITS.labels) throw new Fault(`there are more than ${grouped(added)} labels, which is the limit.`);
    if (added === 0x100 || added === 0x10000) {
      const wider = newPartArray(this.codes.length, added + 1);
      wider.set(this.codes);
      this.codes = wider;
    }
    this.sizes.push(0);
    this.known.set(value, added);
    return added;
  }

  push(value: Value, count = 1): void {
    if (count === 0) return;
    if (this.last < 0 || this.values[this.last] !== value) this.last = this.codeOf(value);
    const end = this.length + count;
    if (end > this.codes.length) this.codes = withRoom(this.codes, end);
    // New memory is zero already, and costs nothing until it is written.
    if (this.last > 0) {
      if (count === 1) this.codes[this.length] = this.last;
      else this.codes.fill(this.last, this.length, end);
    }
    this.sizes[this.last] += count;
    this.length = end;
  }

  at(index: number): Value {
    return this.values[this.codes[index]];
  }
}
