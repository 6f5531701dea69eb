import type { Cursor } from './cursor.ts';
import type { IndexRows } from './numbers.ts';

// The hot path of every text format. Digits are taken four at a time: a little-endian word
// exclusive-ored with ZEROS holds the value of one digit in each byte.

const ZEROS = 0x30303030;
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
const SMALL_POWERS = Int32Array.of(1, 10, 100, 1000);

/** The top bit of the first byte that is no digit is set, and none below it. */
const nonDigits = (word: number): number => ((word + 0x76767676) | word) & 0x80808080;

/** How many bytes precede the first flagged one. */
const leadingDigits = (flags: number): number => (31 - Math.clz32(flags & -flags)) >> 3;

const valueOfFour = (word: number): number => Math.imul((Math.imul(word, 2561) >>> 8) & 0x00ff00ff, 6553601) >>> 16;

/** The value of a word's first `count` digits, 0 to 3. Two shifts, as one of 32 bits would shift nothing. */
const valueOfFirst = (word: number, count: number): number => valueOfFour((word << 8) << (24 - 8 * count));

/** Times this, a double splits into two halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

/** Stores a decimal number of ordinary size and returns its end, or returns -1 for any other token. */
function scanReal(bytes: Uint8Array, view: DataView, start: number, out: Float64Array, at: number): number {
  const negative = bytes[start] === 45 ? 1 : 0;
  const first = start + negative;
  let p = first;
  let whole = 0;
  let digit = bytes[p] - 48;
  for (; digit >>> 0 < 10; digit = bytes[++p] - 48) whole = whole * 10 + digit;
  if (p === first || p - first > 15) return -1;

  // `whole` takes the digits that a double holds exactly, and `tail / tailScale` the rest.
  let exponent = 0;
  let tail = 0;
  let tailScale = 1;
  if (bytes[p] === 46) {
    const point = ++p;
    for (let word = view.getInt32(p, true) ^ ZEROS; whole < 9e11 && nonDigits(word) === 0; ) {
      whole = whole * 10000 + valueOfFour(word);
      p += 4;
      word = view.getInt32(p, true) ^ ZEROS;
    }
    for (digit = bytes[p] - 48; digit >>> 0 < 10 && whole < 9e14; digit = bytes[++p] - 48) whole = whole * 10 + digit;
    exponent = point - p;
    for (; digit >>> 0 < 10 && tailScale < 1e15; digit = bytes[++p] - 48) {
      tail = tail * 10 + digit;
      tailScale *= 10;
    }
  }
  if ((bytes[p] | 33) === 101) {
    // One of e, E, d and D.
    const mark = bytes[++p];
    if (mark === 45 || mark === 43) p++;
    const digits = p;
    let power = 0;
    for (digit = bytes[p] - 48; digit >>> 0 < 10 && power < 1000; digit = bytes[++p] - 48) power = power * 10 + digit;
    if (p === digits) return -1;
    exponent += mark === 45 ? -power : power;
  }
  if (bytes[p] > 32 || exponent < -22 || exponent > (tail === 0 ? 22 : 0)) return -1;
  const sign = 1 - 2 * negative;
  if (exponent > 0) {
    out[at] = sign * whole * POWERS_OF_TEN[exponent];
    return p;
  }

  // Dekker's product recovers the quotient's rounding error. It stands here because a call would box its doubles.
  const divisor = POWERS_OF_TEN[-exponent];
  const quotient = whole / divisor;
  const aHigh = SPLITTER * quotient - (SPLITTER * quotient - quotient);
  const aLow = quotient - aHigh;
  const bHigh = SPLITTER * divisor - (SPLITTER * divisor - divisor);
  const bLow = divisor - bHigh;
  const product = quotient * divisor;
  const error = aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
  out[at] = sign * (quotient + (whole - product - error + tail / tailScale) / divisor);
  return p;
}

/**
 * Fills `out` from index `from` to `to` with plainly written numbers, and returns the index reached.
 * It stops before any other token, and before a line's end if `withinLine`.
 */
export function scanNumbers(cursor: Cursor, out: Float64Array, from: number, to: number, withinLine: boolean): number {
  const { bytes, view } = cursor;
  let p = cursor.pos;
  let at = from;
  tokens: for (; at < to; at++) {
    for (let byte = bytes[p]; byte <= 32; byte = bytes[++p]) {
      if (withinLine && (byte === 10 || byte === 13)) break tokens;
    }
    const word = view.getInt32(p, true) ^ ZEROS;
    const flags = nonDigits(word);
    if (flags === 0) {
      const next = view.getInt32(p + 4, true) ^ ZEROS;
      const nextFlags = nonDigits(next);
      const more = leadingDigits(nextFlags);
      if (nextFlags !== 0 && bytes[p + 4 + more] <= 32) {
        out[at] = valueOfFour(word) * POWERS_OF_TEN[more] + valueOfFirst(next, more);
        p += 4 + more;
        continue;
      }
    } else {
      const count = leadingDigits(flags);
      if (bytes[p + count] <= 32) {
        out[at] = valueOfFirst(word, count);
        p += count;
        continue;
      }
    }
    const end = scanReal(bytes, view, p, out, at);
    if (end < 0) break;
    p = end;
  }
  cursor.pos = Math.min(p, cursor.end);
  return at;
}

/** Rows that end this close to the window's end are left: they may be cut short, and meeting the sentinel deoptimises. */
const MARGIN = 256;

/** Reads rows of three plainly written reals, which are finite, and returns how many. */
export function scanPoints(cursor: Cursor, rows: number, q: Float64Array, first: number): number {
  const { bytes, view } = cursor;
  const stop = cursor.end - MARGIN;
  let p = cursor.pos;
  for (let row = 0; row < rows; row++) {
    for (let axis = 0; axis < 3; axis++) {
      while (bytes[p] <= 32) p++;
      p = scanReal(bytes, view, p, q, 3 * (first + row) + axis);
      if (p < 0 || p > stop) return row;
    }
    cursor.pos = p;
  }
  return rows;
}

/** Reads rows as expected, of numbers with at most nine digits, and returns how many. */
export function scanIndices(cursor: Cursor, expected: IndexRows, rows: number, out: Uint32Array, at: number): number {
  const { bytes, view } = cursor;
  const { firstId, size, firstVertex, vertexCount } = expected;
  const stop = cursor.end - MARGIN;
  let p = cursor.pos;
  let next = at;
  for (let row = 0; row < rows; row++) {
    let first = firstId + row;
    let count = 1;
    let step = 0;
    for (let column = 0; column <= size; column++) {
      while (bytes[p] <= 32) p++;
      let word = view.getInt32(p, true) ^ ZEROS;
      let value = 0;
      if (nonDigits(word) === 0) {
        value = valueOfFour(word);
        p += 4;
        word = view.getInt32(p, true) ^ ZEROS;
      }
      const digits = leadingDigits(nonDigits(word) | (1 << 31));
      value = (Math.imul(value, SMALL_POWERS[digits]) + valueOfFirst(word, digits)) | 0;
      p += digits;
      let byte = bytes[p++];
      for (; (byte - 48) >>> 0 < 10 && value < 1e8; byte = bytes[p++]) value = 10 * value + byte - 48;
      const index = (value - first) | 0;
      if (byte > 32 || index >>> 0 >= count) return row;
      out[next] = index;
      next += step;
      first = firstVertex;
      count = vertexCount;
      step = 1;
    }
    if (p > stop) return row;
    cursor.pos = p - 1;
  }
  return rows;
}
