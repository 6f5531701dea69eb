import { unzlibSync } from 'fflate';
import { Fault } from '../io/errors.ts';
import { quoted } from '../io/text.ts';

/** Fills `out` exactly, or returns false. */
export type Inflater = (packed: Uint8Array, out: Uint8Array) => boolean;

function adler32(bytes: Uint8Array): number {
  let a = 1;
  let b = 0;
  // Sums over 2048 bytes stay within 31 bits.
  for (let i = 0; i < bytes.length; ) {
    for (const stop = Math.min(bytes.length, i + 2048); i < stop; i++) {
      a += bytes[i];
      b += a;
    }
    a %= 65521;
    b %= 65521;
  }
  return ((b << 16) | a) >>> 0;
}

/** fflate does not check the sum, without which damage would pass for data. */
const zlib: Inflater = (packed, out) => {
  try {
    const sum = new DataView(packed.buffer, packed.byteOffset).getUint32(packed.length - 4);
    return unzlibSync(packed, { out }).length === out.length && adler32(out) === sum;
  } catch {
    return false;
  }
};

/** An LZ4 block: runs of literal bytes, each followed by a copy of earlier output. */
const lz4: Inflater = (packed, out) => {
  let p = 0;
  let at = 0;
  const lengthFrom = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15; more && p < packed.length; more = packed[p++] === 255) length += packed[p];
    return length;
  };
  while (p < packed.length) {
    const token = packed[p++];
    const literalsEnd = at + lengthFrom(token >> 4);
    if (literalsEnd > out.length || p + literalsEnd - at > packed.length) return false;
    while (at < literalsEnd) out[at++] = packed[p++];
    if (p + 2 > packed.length) break;
    const distance = packed[p++] | (packed[p++] << 8);
    const copyEnd = at + 4 + lengthFrom(token & 15);
    if (distance === 0 || distance > at || copyEnd > out.length) return false;
    for (; at < copyEnd; at++) out[at] = out[at - distance];
  }
  return at === out.length;
};

export function inflaterFor(compressor: string): Inflater {
  if (/zlib/i.test(compressor)) return zlib;
  if (/lz4/i.test(compressor)) return lz4;
  const name = /lzma/i.test(compressor) ? 'LZMA' : quoted(compressor);
  throw new Fault(`the data is compressed with ${name}, which is not read. Save it with zlib, LZ4 or no compression.`);
}
