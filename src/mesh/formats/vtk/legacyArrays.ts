import { BinaryNumbers } from '../io/binaryNumbers.ts';
import type { Cursor } from '../io/cursor.ts';
import { Fault } from '../io/errors.ts';
import type { Numbers, NumberType } from '../io/numbers.ts';
import { decodeText, quoted } from '../io/text.ts';
import { TextNumbers } from '../io/textNumbers.ts';
import { Collector, checkComponents, type DataArray } from './piece.ts';
import { completeNames } from './rawMesh.ts';

const TYPE_NAMES: Record<NumberType, string> = {
  i8: 'char signed_char vtktypeint8',
  u8: 'unsigned_char vtktypeuint8',
  i16: 'short vtktypeint16',
  u16: 'unsigned_short vtktypeuint16',
  i32: 'int vtkidtype vtktypeint32',
  u32: 'unsigned_int vtktypeuint32',
  i64: 'long vtktypeint64',
  u64: 'unsigned_long vtktypeuint64',
  f32: 'float vtktypefloat32',
  f64: 'double vtktypefloat64',
};
const TYPES = new Map(
  Object.entries(TYPE_NAMES).flatMap(([type, names]) =>
    names.split(' ').map((name) => [name, type as NumberType] as const),
  ),
);

function percentDecoded(name: string): string {
  return name.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    decodeText(Uint8Array.from(run.slice(1).split('%'), (hex) => Number.parseInt(hex, 16))),
  );
}

/** The lines of keywords in a legacy VTK file, and the arrays between them. */
export class LegacyStream {
  readonly notices: string[] = [];
  readonly cursor: Cursor;
  readonly binary: boolean;
  private readonly numbers: Numbers;

  constructor(cursor: Cursor, binary: boolean) {
    this.cursor = cursor;
    this.binary = binary;
    this.numbers = binary ? new BinaryNumbers(cursor, false) : new TextNumbers(cursor);
  }

  /** The next keyword, in lower case; empty at the end. */
  async keyword(): Promise<string> {
    await this.cursor.next();
    return this.cursor.word().toLowerCase();
  }

  /** Whether a keyword comes next, in which case it is taken. Binary data is left untouched. */
  async accept(keyword: string): Promise<boolean> {
    const { cursor } = this;
    await cursor.ready();
    const ahead = String.fromCharCode(...cursor.bytes.subarray(cursor.pos, Math.min(cursor.end, cursor.pos + 256)));
    const found = new RegExp(`^\\s*${keyword}(?=\\s)`, 'i').exec(ahead);
    cursor.pos += found?.[0].length ?? 0;
    return found !== null;
  }

  /** A keyword's `count` arguments. Text data may follow on the same line; binary data starts on the next. */
  words(count: number): string[] {
    const words = Array.from({ length: count }, () => this.cursor.word());
    if (words.includes('')) this.cursor.truncated("a keyword's arguments");
    if (this.binary) this.cursor.skipLine();
    return words;
  }

  count(word: string, what: string): number {
    if (!/^\d+$/.test(word)) throw new Fault(`expected a number of ${what}, found ${quoted(word)}.`);
    return Number(word);
  }

  async values<Data extends Float64Array | Uint32Array>(empty: Data, count: number, typeName: string): Promise<Data> {
    const name = typeName.toLowerCase();
    // FreeFEM joins the number of components to the type, as in "int1".
    const type = TYPES.get(name) ?? TYPES.get(name.replace(/1$/, '')) ?? (name === 'bit' && !this.binary ? 'u8' : null);
    if (!type) throw new Fault(`arrays of type ${quoted(typeName)} are not read.`);
    const collector = new Collector(empty);
    collector.reserve(this.cursor.plausible(count, 'numbers', this.numbers.rowBytes([type])));
    await this.numbers.table(count, [type], collector.sink);
    return collector.finish();
  }

  /** Reads an array and its metadata. Arrays of strings, and binary ones of bits, are skipped. */
  async array(encodedName: string, rows: number, components: number, type: string): Promise<DataArray | null> {
    const name = percentDecoded(encodedName);
    const count = rows * checkComponents(components);
    let data: Float64Array | null = null;
    if (/^((utf8_)?string|variant)$/i.test(type)) await this.skipStrings(count);
    else if (this.binary && /^bit$/i.test(type)) await this.cursor.skip(Math.ceil(count / 8), 'an array of bits');
    else data = await this.values(new Float64Array(0), count, type);
    const componentNames = await this.metadata(components);
    if (!data) this.notices.push(`The array ${quoted(name)} was skipped: it does not hold numbers.`);
    return data && { name, components, componentNames, data };
  }

  private skipStrings(count: number): Promise<void> {
    const { cursor, numbers } = this;
    if (!this.binary) cursor.skipLine();
    return cursor.each(cursor.plausible(count, 'strings', 1), () => {
      if (!this.binary) return cursor.skipLine();
      // The first two bits tell how many bytes the length takes.
      const first = numbers.int('u8');
      let length = first & 63;
      for (let more = (8 >> (first >> 6)) - 1; more > 0; more--) length = 256 * length + numbers.int('u8');
      if (cursor.pos + length > cursor.end) cursor.truncated('a string');
      cursor.pos += length;
    });
  }

  /** Skips the metadata that may follow an array, and returns the names of components from it. */
  async metadata(components: number): Promise<string[] | undefined> {
    if (!(await this.accept('metadata'))) return undefined;
    const { cursor } = this;
    let names: string[] | undefined;
    cursor.skipLine();
    for (let line = cursor.line(); line !== ''; line = cursor.line()) {
      // An unnamed component is a blank line too, which does not end the metadata.
      if (/^component_names/i.test(line))
        names = Array.from({ length: components }, () => percentDecoded(cursor.line()));
      await cursor.ready();
    }
    return names && completeNames(names);
  }
}
