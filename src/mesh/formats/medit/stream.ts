import { BinaryNumbers } from '../io/binaryNumbers.ts';
import type { Cursor } from '../io/cursor.ts';
import { Fault } from '../io/errors.ts';
import type { Numbers, NumberType } from '../io/numbers.ts';
import { TextNumbers } from '../io/textNumbers.ts';
import { KEYWORD_CODES } from './keywords.ts';

/** The keywords and numbers of a Medit file, text or binary. */
export interface MeditStream {
  readonly numbers: Numbers;
  readonly intType: NumberType;
  readonly realType: NumberType;
  /** The next keyword, or null at the end. `consumed` says that the last section was read, and not to be skipped. */
  next(consumed: boolean): Promise<string | null>;
}

const QUOTE = 34;

function textStream(cursor: Cursor): MeditStream {
  const numbers = new TextNumbers(cursor, { comments: true });
  const skipped = new Float64Array(512);
  return {
    numbers,
    intType: 'i32',
    realType: 'f64',
    async next(consumed) {
      for (let byte = await numbers.next(); byte >= 0; byte = await numbers.next()) {
        if (numbers.upTo(skipped, 0, consumed ? 1 : skipped.length) > 0) {
          if (consumed) throw new Fault('the section holds more numbers than its count announces.');
        } else if (byte === QUOTE) {
          cursor.pos++;
          await cursor.skipPast('"');
        } else {
          const keyword = /^[a-z]\w*/i.exec(cursor.lookAhead(() => cursor.word()))?.[0];
          if (keyword === undefined) cursor.word();
          else {
            cursor.pos += keyword.length;
            return keyword;
          }
        }
      }
      return null;
    },
  };
}

function binaryStream(cursor: Cursor): MeditStream {
  const numbers = new BinaryNumbers(cursor, cursor.bytes[cursor.pos] === 1);
  numbers.int();
  const version = numbers.int();
  if (version < 1 || version > 4) throw new Fault(`binary Medit version ${version} is not read; 1 to 4 are.`);
  let following = cursor.offset;
  return {
    numbers,
    intType: version < 4 ? 'i32' : 'i64',
    realType: version < 2 ? 'f32' : 'f64',
    async next() {
      if (following === 0) return null;
      if (following < cursor.offset)
        throw new Fault(`a keyword points back to byte ${following}. The file is damaged.`);
      await cursor.skip(following - cursor.offset, 'the next keyword');
      if (cursor.offset === cursor.size) return null;
      const code = numbers.int();
      const keyword = KEYWORD_CODES.get(code) ?? `keyword ${code}`;
      if (keyword !== 'End') following = numbers.int(version < 3 ? 'u32' : 'i64');
      return keyword;
    },
  };
}

export function isBinaryMedit(head: string): boolean {
  const start = [...head.slice(0, 8)].map((char) => Math.min(9, char.charCodeAt(0))).join('');
  return /^(1000[1-9]000|0001000[1-9])$/.test(start);
}

export function meditStream(cursor: Cursor, head: string): MeditStream {
  return isBinaryMedit(head) ? binaryStream(cursor) : textStream(cursor);
}
