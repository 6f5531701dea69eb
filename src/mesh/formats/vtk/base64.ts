import { Fault } from '../io/errors.ts';
import type { Chunks } from '../io/feed.ts';

const [BLANK, PADDING, INVALID] = [-1, -2, -3];
const SEXTETS = Int32Array.from({ length: 256 }, (_, byte) => {
  const value = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'.indexOf(String.fromCharCode(byte));
  if (value >= 0) return value;
  return byte <= 32 ? BLANK : byte === 61 ? PADDING : INVALID;
});

/** Padding may come mid-stream, as VTK encodes an array's header and its body separately. */
class Base64Decoder {
  private bits = 0;
  private bitCount = 0;

  /** Returns the number of bytes written. */
  decode(text: Uint8Array, out: Uint8Array): number {
    let { bits, bitCount } = this;
    let at = 0;
    for (let p = 0; p < text.length; ) {
      if (bitCount === 0 && p + 4 <= text.length) {
        const group =
          (SEXTETS[text[p]] << 18) | (SEXTETS[text[p + 1]] << 12) | (SEXTETS[text[p + 2]] << 6) | SEXTETS[text[p + 3]];
        if (group >= 0) {
          out[at++] = group >> 16;
          out[at++] = group >> 8;
          out[at++] = group;
          p += 4;
          continue;
        }
      }
      const sextet = SEXTETS[text[p++]];
      if (sextet === INVALID) throw new Fault('the base64 data that ends here is damaged.');
      if (sextet === PADDING) bitCount = 0;
      if (sextet < 0) continue;
      bits = (bits << 6) | sextet;
      bitCount += 6;
      if (bitCount < 8) continue;
      bitCount -= 8;
      out[at++] = bits >> bitCount;
    }
    this.bits = bits;
    this.bitCount = bitCount;
    return at;
  }
}

export async function* fromBase64(chunks: Chunks): Chunks {
  const decoder = new Base64Decoder();
  let out = new Uint8Array(0);
  for await (const chunk of chunks) {
    if (out.length < chunk.length) out = new Uint8Array(chunk.length);
    yield out.subarray(0, decoder.decode(chunk, out));
  }
}
