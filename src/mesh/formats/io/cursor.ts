import { InputError } from '../../model/errors.ts';
import { LIMITS } from '../limits.ts';
import { Fault } from './errors.ts';
import { type Chunks, chunksOf, type Feed } from './feed.ts';
import type { InputFile } from './file.ts';
import { decodeText, grouped } from './text.ts';

/** After `ready`, this many bytes (or all that are left) can be read without waiting. */
const LOOKAHEAD = 1 << 17;
/** Follows the window: ends a token, then stops a run of blanks, so that scans need not test for the end. */
const SENTINEL = Uint8Array.of(10, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255);
const [LF, CR, SPACE] = [10, 13, 32];

/** A window that slides over a stream of bytes. Reads are synchronous; `ready` and `each` move the window. */
export class Cursor {
  bytes: Uint8Array<ArrayBuffer>;
  view: DataView;
  pos = 0;
  end = 0;
  /** Whether faults are placed by byte offset instead of line. */
  binary = false;
  /** The length of the stream, or a bound on it. */
  readonly size: number;
  private base = 0;
  private drained = false;
  private readonly feed: Feed;

  constructor(feed: Feed, size: number) {
    this.feed = feed;
    this.size = size;
    // One spare byte, so that there is room to learn that the stream has ended.
    this.bytes = new Uint8Array(Math.min(size + 1, LOOKAHEAD + feed.step) + SENTINEL.length);
    this.view = new DataView(this.bytes.buffer);
  }

  get offset(): number {
    return this.base + Math.min(this.pos, this.end);
  }

  get low(): boolean {
    return !this.drained && this.end - this.pos < LOOKAHEAD;
  }

  async ready(): Promise<void> {
    while (this.low) {
      if (this.pos > 0) this.slide();
      const { buffer, length } = await this.feed.fill(this.bytes.subarray(this.end, -SENTINEL.length));
      if (buffer !== this.bytes.buffer) {
        this.bytes = new Uint8Array(buffer);
        this.view = new DataView(buffer);
      }
      this.drained = length === 0;
      this.end += length;
      this.bytes.set(SENTINEL, this.end);
    }
  }

  /** Moves what is unread to the start of the window. */
  private slide(): void {
    this.bytes.copyWithin(0, this.pos, this.end);
    this.base += this.pos;
    this.end -= this.pos;
    this.pos = 0;
  }

  close(): Promise<void> {
    return this.feed.close();
  }

  /** Calls `read` for each record, with the record inside the window. */
  async each(count: number, read: (index: number) => void): Promise<void> {
    for (let done = 0; done < count; ) {
      await this.ready();
      done = this.eachInWindow(done, count, read);
    }
  }

  private eachInWindow(from: number, count: number, read: (index: number) => void): number {
    let index = from;
    while (index < count && !this.low) read(index++);
    return index;
  }

  /** Refuses a read that reached the window's end before the stream's. */
  checkWindow(): void {
    if (this.pos >= this.end && !this.drained) throw new Fault(`a record is longer than ${grouped(LOOKAHEAD)} bytes.`);
  }

  truncated(wanted: string): never {
    this.pos = this.end;
    this.checkWindow();
    throw new Fault(`the file ends where ${wanted} should be. It is truncated: copy or export it again.`);
  }

  /** Returns an announced count, once it is known that the rest of the file could hold as many. */
  plausible(count: number, what: string, bytesEach: number): number {
    if (!Number.isInteger(count) || count < 0) throw new Fault(`${count} is not a possible number of ${what}.`);
    const left = this.size - this.offset;
    if (count * bytesEach > left + 1) {
      throw new Fault(
        `${grouped(count)} ${what} are announced, but the file ends ${grouped(left)} bytes later. It is truncated or damaged.`,
      );
    }
    if (count > LIMITS.count)
      throw new Fault(`${grouped(count)} ${what} exceed the limit of ${grouped(LIMITS.count)}.`);
    return count;
  }

  /** Moves past blanks, and returns the next byte without taking it, or -1 at the end. */
  peek(): number {
    while (this.pos < this.end && this.bytes[this.pos] <= SPACE) this.pos++;
    return this.pos < this.end ? this.bytes[this.pos] : -1;
  }

  /** As `peek`, across any number of blanks, and leaves the cursor ready. */
  async next(): Promise<number> {
    for (this.peek(); this.low; this.peek()) await this.ready();
    return this.peek();
  }

  /** The next run of non-blank bytes; empty at the end. */
  word(): string {
    this.peek();
    const start = this.pos;
    while (this.pos < this.end && this.bytes[this.pos] > SPACE) this.pos++;
    this.checkWindow();
    return decodeText(this.bytes.subarray(start, this.pos));
  }

  /** The rest of the line, trimmed. Takes exactly one line ending, as binary data may follow. */
  line(): string {
    const start = this.pos;
    this.skipLine();
    return decodeText(this.bytes.subarray(start, this.pos)).trim();
  }

  skipLine(): void {
    const { bytes, end } = this;
    let p = this.pos;
    while (p < end && bytes[p] !== LF && bytes[p] !== CR) p++;
    if (bytes[p] === CR && bytes[p + 1] === LF) p++;
    this.pos = Math.min(end, p + 1);
    this.checkWindow();
  }

  /** What `read` finds ahead, without moving. */
  lookAhead<T>(read: () => T): T {
    const { pos } = this;
    const found = read();
    this.pos = pos;
    return found;
  }

  /** Takes up to `count` bytes, or those before the byte `stop`, as views of the window. */
  async *take(count: number, stop?: number): Chunks {
    for (let left = count; left > 0; ) {
      await this.ready();
      const ahead = this.bytes.subarray(this.pos, Math.min(this.end, this.pos + left));
      const found = stop === undefined ? -1 : ahead.indexOf(stop);
      const chunk = found < 0 ? ahead : ahead.subarray(0, found);
      if (chunk.length === 0) return;
      this.pos += chunk.length;
      left -= chunk.length;
      yield chunk;
    }
  }

  async skip(count: number, wanted: string): Promise<void> {
    let left = count;
    for await (const chunk of this.take(count)) left -= chunk.length;
    if (left > 0) this.truncated(wanted);
    await this.ready();
  }

  /** Moves past the next occurrence of `marker`, in any letter case; false if there is none. */
  async skipPast(marker: string): Promise<boolean> {
    const lower = marker.toLowerCase();
    for (;;) {
      for await (const _ of this.take(Infinity, marker.charCodeAt(0)));
      if (this.pos >= this.end) return false;
      const ahead = this.bytes.subarray(this.pos, Math.min(this.end, this.pos + marker.length));
      const found = String.fromCharCode(...ahead).toLowerCase() === lower;
      this.pos += found ? marker.length : 1;
      if (found) return true;
    }
  }
}

/** Lines are counted only once a fault needs them, by reading the file again. */
async function lineAt(file: InputFile, offset: number): Promise<number> {
  let [feeds, returns, left] = [0, 0, offset];
  for await (const chunk of chunksOf((await file.open()).feed)) {
    for (let i = 0, stop = Math.min(left, chunk.length); i < stop; i++) {
      if (chunk[i] === LF) feeds++;
      else if (chunk[i] === CR) returns++;
    }
    left -= chunk.length;
    if (left <= 0) break;
  }
  return 1 + (feeds || returns);
}

/** Runs a parser over a file, and gives its faults the file's name and their line or offset. */
export async function parseFile<T>(file: InputFile, parse: (cursor: Cursor) => Promise<T>): Promise<T> {
  const { size, feed } = await file.open();
  const cursor = new Cursor(feed, size);
  try {
    await cursor.ready();
    return await parse(cursor);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    // The byte before the cursor is the last one read, which keeps a line's ending on that line.
    const line = cursor.binary ? null : await lineAt(file, Math.max(0, cursor.offset - 1));
    throw new InputError(`${file.name}, ${line ? `line ${line}` : `byte ${cursor.offset}`}: ${error.message}`);
  } finally {
    await cursor.close();
  }
}
