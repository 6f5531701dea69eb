import { trimmed, withRoom } from '../../model/grow.ts';
import { type Ids, idAt } from '../../model/mesh.ts';
import { Fault } from '../io/errors.ts';

// An id is the number that a file gives to a vertex or an element; its position is its index in our arrays. Ids may
// have gaps and come in any order, but most files number consecutively, and then only the first id is stored.

/** Consecutive ids. */
export interface IdRun {
  readonly first: number;
  readonly count: number;
}

/** Collects a file's numbers for its vertices or elements. They take no memory while they are consecutive. */
export class IdList {
  length = 0;
  private first = 1;
  private list: Uint32Array | Float64Array | null = null;

  /** The next consecutive id, or null if the ids so far are not consecutive. */
  get next(): number | null {
    return this.list === null ? this.first + this.length : null;
  }

  push(id: number): void {
    if (this.list === null && id === this.first + this.length) this.length++;
    else this.store(id);
  }

  /** Adds `count` ids that stand `stride` apart in `block`. */
  pushColumn(block: Float64Array, stride: number, count: number): void {
    let row = 0;
    if (this.list === null) {
      const next = this.first + this.length;
      while (row < count && block[row * stride] === next + row) row++;
      this.length += row;
    }
    for (; row < count; row++) this.push(block[row * stride]);
  }

  pushRun(first: number, count: number): void {
    if (count > 0) this.push(first);
    if (this.list === null && count > 0) this.length += count - 1;
    else for (let i = 1; i < count; i++) this.push(first + i);
  }

  private store(id: number): void {
    if (!Number.isSafeInteger(id)) throw new Fault(`the id ${id} is not a whole number.`);
    if (this.length === 0) {
      this.first = id;
      this.length = 1;
      return;
    }
    let list = this.list ?? this.spelledOut();
    if (id >>> 0 !== id && list instanceof Uint32Array) list = Float64Array.from(list);
    if (this.length >= list.length) list = withRoom(list, this.length + 1);
    list[this.length++] = id;
    this.list = list;
  }

  private spelledOut(): Uint32Array | Float64Array {
    const narrow = this.first >= 0 && this.first + this.length < 2 ** 32;
    const list = new (narrow ? Uint32Array : Float64Array)(2 * this.length);
    for (let i = 0; i < this.length; i++) list[i] = this.first + i;
    return list;
  }

  at(index: number): number {
    return idAt(this.list ?? this.first, index);
  }

  ids(): Ids {
    return this.list === null ? this.first : trimmed(this.list, this.length);
  }
}

/**
 * Finds the position of an id, or its first if it is repeated. Memory grows with the number of ids, not with their
 * values: consecutive ids need no table, dense ones get a direct table, and sparse ones a hash table.
 */
export class IdIndex {
  /** An id that occurs twice, if there is one. */
  repeated: number | null = null;
  private readonly count: number = 0;
  private readonly lowest: number = 0;
  /** Each slot holds a position plus 1, so that 0 means empty. Null for consecutive ids. */
  private readonly slots: Uint32Array | null = null;
  /** The ids, if `slots` is a hash table. Otherwise an id's slot is its distance from the lowest id. */
  private readonly sparse: Uint32Array | Float64Array | null = null;

  constructor(ids: Ids, count: number) {
    this.count = count;
    if (typeof ids === 'number') {
      this.lowest = ids;
      return;
    }
    let [lowest, highest] = [ids[0], ids[0]];
    for (let i = 1; i < count; i++) {
      lowest = Math.min(lowest, ids[i]);
      highest = Math.max(highest, ids[i]);
    }
    this.lowest = lowest;
    if (highest - lowest > 4 * count) this.sparse = ids;
    this.slots = new Uint32Array(this.sparse ? 2 ** Math.ceil(Math.log2(2 * count)) : highest - lowest + 1);
    for (let i = 0; i < count; i++) {
      const slot = this.sparse ? probe(this.slots, ids, ids[i]) : ids[i] - lowest;
      if (this.slots[slot] === 0) this.slots[slot] = i + 1;
      else this.repeated = ids[i];
    }
  }

  /** The ids as a run, or null unless they are consecutive. */
  get run(): IdRun | null {
    return this.slots === null ? { first: this.lowest, count: this.count } : null;
  }

  /** The id's position, or -1. */
  find(id: number): number {
    const { slots, sparse } = this;
    if (slots !== null && sparse !== null) return slots[probe(slots, sparse, id)] - 1;
    const distance = id - this.lowest;
    const slot = distance | 0;
    if (slot !== distance || slot < 0) return -1;
    if (slots === null) return slot < this.count ? slot : -1;
    return slot < slots.length ? slots[slot] - 1 : -1;
  }

  /**
   * Converts ids in `block` to positions, and writes them to `out` from `at` on. It reads rows of `width` numbers from
   * `start` to `stop`, and takes the columns listed in `order`. Returns the index in `block` of an unknown id, or -1.
   */
  findRows(
    block: Float64Array,
    start: number,
    stop: number,
    width: number,
    order: Uint32Array,
    out: Uint32Array,
    at: number,
  ): number {
    const { lowest, count } = this;
    const consecutive = this.slots === null;
    const size = order.length;
    for (let row = start, next = at; row < stop; row += width) {
      for (let node = 0; node < size; node++) {
        const id = block[row + order[node]];
        let position = (id - lowest) | 0;
        if (!consecutive || position !== id - lowest || position < 0 || position >= count) {
          position = this.find(id);
          if (position < 0) return row + order[node];
        }
        out[next++] = position;
      }
    }
    return -1;
  }
}

export function hashOf(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 15), 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

function probe(slots: Uint32Array, ids: Uint32Array | Float64Array, id: number): number {
  const mask = slots.length - 1;
  let slot = hashOf(id ^ hashOf(id / 2 ** 32)) & mask;
  while (slots[slot] !== 0 && ids[slots[slot] - 1] !== id) slot = (slot + 1) & mask;
  return slot;
}
