import type { Cursor } from './cursor.ts';
import { Fault } from './errors.ts';
import { BLOCK, type IndexRows, Numbers, type NumberType, type RowLayout, type RowSink } from './numbers.ts';
import { scanIndices, scanNumbers, scanPoints } from './scan.ts';
import { decodeBytes, parseNumber, quoted } from './text.ts';

const [HASH, COMMA] = [35, 44];
const LONGEST_NUMBER = 512;

export class TextNumbers extends Numbers {
  private readonly comments: boolean;
  private readonly commas: boolean;
  private readonly until: number;

  /** `comments` run from `#` to the line's end; `commas` may separate numbers; the byte `until` ends the text. */
  constructor(cursor: Cursor, { comments = false, commas = false, until = -1 } = {}) {
    super(cursor);
    this.comments = comments;
    this.commas = commas;
    this.until = until;
  }

  /** Reads numbers into `out` up to index `to`, and returns the index reached: less where something else comes first. */
  upTo(out: Float64Array, from: number, to: number, withinLine = false): number {
    const { cursor } = this;
    let at = scanNumbers(cursor, out, from, to, withinLine);
    while (at < to && cursor.pos < cursor.end && cursor.bytes[cursor.pos] > 32) {
      if (cursor.bytes[cursor.pos] === this.until) break;
      if (this.endsToken(cursor.bytes[cursor.pos])) this.skipSeparator();
      else if (this.oddNumber(out, at)) at++;
      else break;
      at = scanNumbers(cursor, out, at, to, withinLine);
    }
    cursor.checkWindow();
    return at;
  }

  private endsToken(byte: number): boolean {
    return byte <= 32 || byte === this.until || (this.comments && byte === HASH) || (this.commas && byte === COMMA);
  }

  private skipSeparator(): void {
    const { cursor } = this;
    if (cursor.bytes[cursor.pos++] === COMMA) return;
    while (cursor.bytes[cursor.pos] !== 10 && cursor.bytes[cursor.pos] !== 13) cursor.pos++;
  }

  private oddNumber(out: Float64Array, at: number): boolean {
    const { bytes, pos } = this.cursor;
    let end = pos;
    while (end - pos < LONGEST_NUMBER && !this.endsToken(bytes[end])) end++;
    const value = end - pos < LONGEST_NUMBER ? parseNumber(decodeBytes(bytes.subarray(pos, end))) : null;
    if (value === null) return false;
    out[at] = value;
    this.cursor.pos = end;
    return true;
  }

  /** Refuses whatever stands where a number should. */
  private refuse(): never {
    const word = this.cursor.word();
    if (word === '') this.cursor.truncated('a number');
    const hint = /^[$a-z]/i.test(word) ? ' The section may end before its announced count.' : '';
    throw new Fault(`expected a number, found ${quoted(word)}.${hint}`);
  }

  run(_type: NumberType, out: Float64Array, at: number, count: number): void {
    if (this.upTo(out, at, at + count) < at + count) this.refuse();
  }

  protected rows(layout: RowLayout, out: Float64Array, rows: number): void {
    this.run('f64', out, 0, rows * layout.length);
  }

  takeIndices(_type: NumberType, expected: IndexRows, rows: number, out: Uint32Array, at: number): number {
    return scanIndices(this.cursor, expected, rows, out, at);
  }

  takePoints(rows: number, q: Float64Array, at: number): number {
    return scanPoints(this.cursor, rows, q, at);
  }

  rowBytes(layout: RowLayout): number {
    return 2 * layout.length;
  }

  /** Reads the numbers of the next line that has any, at least `needed`, and returns how many `out` received. */
  line(out: Float64Array, needed: number): number {
    this.run('f64', out, 0, 1);
    const count = this.upTo(out, 1, out.length, true);
    const { cursor } = this;
    if (count < needed) {
      if (cursor.bytes[cursor.pos] > 32 || cursor.lookAhead(() => cursor.peek()) < 0) this.refuse();
      throw new Fault(`expected ${needed} numbers on this line, found ${count}.`);
    }
    cursor.skipLine();
    return count;
  }

  /** Reads numbers, however many, up to the end of the text. */
  async rest(sink: RowSink): Promise<void> {
    for (let first = 0; ![-1, this.until].includes(await this.cursor.next()); ) {
      const count = this.upTo(this.block, 0, BLOCK);
      if (count === 0) this.refuse();
      sink(this.block, count, first);
      first += count;
    }
  }

  /** How many numbers come next, on this line or at all, counting no further than `BLOCK`. */
  countAhead(withinLine: boolean): number {
    return this.cursor.lookAhead(() => this.upTo(this.block, 0, BLOCK, withinLine));
  }

  /** Moves past blanks and comments, and returns the next byte, or -1 at the end. */
  async next(): Promise<number> {
    while ((await this.cursor.next()) === HASH && this.comments) this.cursor.skipLine();
    return this.cursor.peek();
  }
}
