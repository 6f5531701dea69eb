import { parseFile } from '../io/cursor.ts';
import { Fault } from '../io/errors.ts';
import type { InputFile } from '../io/file.ts';
import { repeat } from '../io/numbers.ts';
import { TextNumbers } from '../io/textNumbers.ts';
import { LIMITS } from '../limits.ts';

/** Triangle and TetGen files are read by line: rows can have columns that their header does not announce. */
export class LineReader {
  readonly row = new Float64Array(LIMITS.components + 16);
  private readonly text: TextNumbers;

  constructor(text: TextNumbers) {
    this.text = text;
  }

  /** A line of counts, of which the last may be left out. */
  async header(): Promise<number[]> {
    await this.text.next();
    return [...this.row.subarray(0, this.text.line(this.row, 1))];
  }

  /** Checks that the file could hold `count` rows of `width` numbers. */
  expect(count: number, what: string, width: number): void {
    this.text.cursor.plausible(count, what, this.text.rowBytes(repeat('f64', width)));
  }

  /** Calls `read` with each of `count` lines in `row`, and the number of its columns. */
  each(count: number, needed: number, read: (index: number, columns: number) => void): Promise<void> {
    return this.text.cursor.each(count, (index) => read(index, this.text.line(this.row, needed)));
  }

  async expectEnd(): Promise<void> {
    if ((await this.text.next()) < 0 || this.text.countAhead(true) === 0) return;
    this.text.cursor.skipLine();
    throw new Fault('more rows follow than the header announces.');
  }
}

export function parseLines<T>(file: InputFile, parse: (lines: LineReader) => Promise<T>): Promise<T> {
  return parseFile(file, (cursor) => parse(new LineReader(new TextNumbers(cursor, { comments: true, commas: true }))));
}

export function checkAttributes(count: number): void {
  if (count >>> 0 !== count || count > LIMITS.components) throw new Fault(`rows cannot have ${count} attributes.`);
}
