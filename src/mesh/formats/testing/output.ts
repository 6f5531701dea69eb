import { bytesOf } from '../io/binaryNumbers.ts';
import type { NumberType } from '../io/numbers.ts';

export const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  const all = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    all.set(chunk, at);
    at += chunk.length;
  }
  return all;
}

export function pack(type: NumberType, values: readonly number[], little = true): Uint8Array {
  const size = bytesOf(type);
  const view = new DataView(new ArrayBuffer(size * values.length));
  values.forEach((value, i) => {
    if (type === 'f64') view.setFloat64(8 * i, value, little);
    else if (type === 'f32') view.setFloat32(4 * i, value, little);
    else if (size === 8) view.setBigInt64(8 * i, BigInt(value), little);
    else if (size === 4) view.setInt32(4 * i, value, little);
    else view.setUint8(i, value);
  });
  return new Uint8Array(view.buffer);
}

export type Spelling = 'text' | 'little' | 'big';

/** Collects a file whose numbers are text or binary. */
export class Output {
  readonly binary: boolean;
  private readonly little: boolean;
  private readonly chunks: Uint8Array[] = [];

  constructor(spelling: Spelling = 'text') {
    this.binary = spelling !== 'text';
    this.little = spelling === 'little';
  }

  lines(...lines: (string | number)[]): this {
    this.chunks.push(encode(`${lines.join('\n')}\n`));
    return this;
  }

  numbers(type: NumberType, ...values: number[]): this {
    this.chunks.push(this.binary ? pack(type, values, this.little) : encode(`${values.join(' ')} `));
    return this;
  }

  /** Ends a row of text. */
  row(): this {
    return this.binary ? this : this.lines('');
  }

  bytes(): Uint8Array {
    return concat(this.chunks);
  }
}
