import type { Cursor } from './cursor.ts';
import { Fault } from './errors.ts';

export type NumberType = 'i8' | 'u8' | 'i16' | 'u16' | 'i32' | 'u32' | 'i64' | 'u64' | 'f32' | 'f64';

/** The types of a row's columns. Text ignores all but their number. */
export type RowLayout = readonly NumberType[];

export function repeat(type: NumberType, count: number): NumberType[] {
  return Array.from({ length: count }, () => type);
}

/** Numbers decoded at a time: few enough to stay in the first cache, and inside the cursor's window. */
export const BLOCK = 1024;

/** A shortcut's first calls are short, so that the compiler has seen all of it run before it optimises its loop. */
const FIRST_BATCH = 16;

/** Receives `rows` rows of a table, of which the first is row `first`. The block is reused afterwards. */
export type RowSink = (block: Float64Array, rows: number, first: number) => void;

/**
 * Takes up to `rows` rows of a table, from row `first` on, straight from the window, and returns how many it took.
 * It stops before any row that is out of the ordinary, and leaves that to the sink, which also finds the faults.
 */
export type Shortcut = (rows: number, first: number) => number;

/**
 * Rows of an id and `size` vertex ids, where both kinds are consecutive and below 2 ** 31. Readers check the id as if
 * it were a vertex in a run of one, so that code compiled on a list of ids alone goes on to serve the elements.
 */
export interface IndexRows {
  readonly firstId: number;
  readonly size: number;
  readonly firstVertex: number;
  readonly vertexCount: number;
}

/** Numbers from text or from binary data, so that one reader serves both spellings of a format. */
export abstract class Numbers {
  readonly cursor: Cursor;
  protected readonly block = new Float64Array(2 * BLOCK);
  private readonly single = new Float64Array(1);
  private blockStart = 0;
  private blockLayout: RowLayout = [];

  constructor(cursor: Cursor) {
    this.cursor = cursor;
  }

  /** Reads `count` numbers of one type, at most `2 * BLOCK`, into `out` from index `at`. */
  abstract run(type: NumberType, out: Float64Array, at: number, count: number): void;
  protected abstract rows(layout: RowLayout, out: Float64Array, rows: number): void;
  /** The fewest bytes that a row can take. */
  abstract rowBytes(layout: RowLayout): number;

  /** For a `Shortcut`: writes the rows' vertex indices to `out` from index `at`, which even a row of none overwrites. */
  abstract takeIndices(type: NumberType, expected: IndexRows, rows: number, out: Uint32Array, at: number): number;
  /** For a `Shortcut`: writes rows of three finite `f64` to `q`, from vertex `at` on. */
  abstract takePoints(rows: number, q: Float64Array, at: number): number;

  real(type: NumberType = 'f64'): number {
    this.run(type, this.single, 0, 1);
    return this.single[0];
  }

  int(type: NumberType = 'i32'): number {
    const value = this.real(type);
    if (!Number.isSafeInteger(value)) throw new Fault(`expected a whole number, found ${value}.`);
    return value;
  }

  /** Reads a count of rows, and checks that the file could hold them. */
  count(what: string, layout: RowLayout, type: NumberType = 'i32'): number {
    return this.cursor.plausible(this.real(type), what, this.rowBytes(layout));
  }

  async table(count: number, layout: RowLayout, sink: RowSink, shortcut?: Shortcut): Promise<void> {
    const step = Math.max(1, Math.floor(BLOCK / layout.length));
    const uniform = layout.every((type) => type === layout[0]);
    this.blockLayout = layout;
    for (let done = 0; done < count; ) {
      if (this.cursor.low) await this.cursor.ready();
      const batch = Math.min(count - done, FIRST_BATCH + done) | 0;
      const taken = shortcut?.(batch, done) ?? 0;
      done += taken;
      if (taken === batch || this.cursor.low) continue;
      const rows = Math.min(step, count - done);
      this.blockStart = this.cursor.pos;
      if (uniform) this.run(layout[0], this.block, 0, rows * layout.length);
      else this.rows(layout, this.block, rows);
      sink(this.block, rows, done);
      done += rows;
    }
    await this.cursor.ready();
  }

  /** From inside a sink: refuses the file at the block's row that holds the number `index`. */
  failAt(index: number, message: string): never {
    this.cursor.pos = this.blockStart;
    this.rows(this.blockLayout, this.block, Math.floor(index / this.blockLayout.length) + 1);
    throw new Fault(message);
  }

  async list(count: number, type: NumberType): Promise<number[]> {
    const list: number[] = [];
    await this.table(count, [type], (block, rows) => list.push(...block.subarray(0, rows)));
    return list;
  }

  async array(count: number, type: NumberType): Promise<Float64Array> {
    const array = new Float64Array(count);
    await this.table(count, [type], (block, rows, first) => array.set(block.subarray(0, rows), first));
    return array;
  }
}
