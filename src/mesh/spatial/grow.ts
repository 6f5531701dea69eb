type Growable = Uint8Array | Uint32Array | Float64Array;

/** The array itself if it holds `length` numbers, else a longer copy. */
export function withRoom<Numbers extends Growable>(array: Numbers, length: number): Numbers {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => Numbers)(Math.max(length, 2 * array.length));
  longer.set(array);
  return longer;
}

/** A list of indices whose final length is not known beforehand. */
export class IndexList {
  length = 0;
  private items = new Uint32Array(256);

  push(index: number): void {
    if (this.length === this.items.length) this.items = withRoom(this.items, this.length + 1);
    this.items[this.length++] = index;
  }

  toArray(): Uint32Array {
    return this.items.slice(0, this.length);
  }
}
