import type { Cursor } from './cursor.ts';
import { Fault } from './errors.ts';

export type Scalar = 'i8' | 'u8' | 'i16' | 'u16' | 'i32' | 'u32' | 'i64' | 'u64' | 'f32' | 'f64';

/** The types of a row's columns. Text ignores all but their number. */
export type Layout = readonly Scalar[];

export function repeat(type: Scalar, count: number): Scalar[] {
  return Array.from({ length: count }, () => type);
}

/** Numbers decoded at a time: few enough to stay in the first cache, and inside the cursor's window. */
export const BLOCK = 1024;

/** Receives `rows` rows of a table, of which the first is row `first`. The block is reused afterwards. */
export type RowSink = (block: Float64Array, rows: number, first: number) => void;

/** Numbers from text or from binary data, so that one reader serves both spellings of a format. */
export abstract class Numbers {
  readonly cursor: Cursor;
  protected readonly block = new Float64Array(2 * BLOCK);
  private readonly single = new Float64Array(1);
  private blockStart = 0;
  private blockLayout: Layout = [];

  constructor(cursor: Cursor) {
    this.cursor = cursor;
  }

  /** Reads `count` numbers of one type, at most `2 * BLOCK`, into `out` from index `at`. */
  abstract run(type: Scalar, out: Float64Array, at: number, count: number): void;
  protected abstract rows(layout: Layout, out: Float64Array, rows: number): void;
  /** The fewest bytes that a row can take. */
  abstract rowBytes(layout: Layout): number;

  real(type: Scalar = 'f64'): number {
    this.run(type, this.single, 0, 1);
    return this.single[0];
  }

  int(type: Scalar = 'i32'): number {
    const value = this.real(type);
    if (!Number.isSafeInteger(value)) throw new Fault(`expected a whole number, found ${value}.`);
    return value;
  }

  /** Reads a count of rows, and checks that the file could hold them. */
  count(what: string, layout: Layout, type: Scalar = 'i32'): number {
    return this.cursor.plausible(this.real(type), what, this.rowBytes(layout));
  }

  table(count: number, layout: Layout, sink: RowSink): Promise<void> {
    const step = Math.max(1, Math.floor(BLOCK / layout.length));
    const uniform = layout.every((type) => type === layout[0]);
    this.blockLayout = layout;
    return this.cursor.each(Math.ceil(count / step), (index) => {
      const rows = Math.min(step, count - index * step);
      this.blockStart = this.cursor.pos;
      if (uniform) this.run(layout[0], this.block, 0, rows * layout.length);
      else this.rows(layout, this.block, rows);
      sink(this.block, rows, index * step);
    });
  }

  /** From inside a sink: refuses the file at the block's row that holds the number `index`. */
  failAt(index: number, message: string): never {
    this.cursor.pos = this.blockStart;
    this.rows(this.blockLayout, this.block, Math.floor(index / this.blockLayout.length) + 1);
    throw new Fault(message);
  }

  async list(count: number, type: Scalar): Promise<number[]> {
    const list: number[] = [];
    await this.table(count, [type], (block, rows) => list.push(...block.subarray(0, rows)));
    await this.cursor.ready();
    return list;
  }

  async array(count: number, type: Scalar): Promise<Float64Array> {
    const array = new Float64Array(count);
    await this.table(count, [type], (block, rows, first) => array.set(block.subarray(0, rows), first));
    await this.cursor.ready();
    return array;
  }
}
