const METRES_PER_INCH = 0.0254;
/** The signature and the header chunk, which must come first. */
const HEAD_BYTES = 33;
/** A chunk's length, type and checksum. */
const CHUNK_FRAME = 12;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function densityChunk(dpi: number): Uint8Array<ArrayBuffer> {
  const chunk = new Uint8Array(CHUNK_FRAME + 9);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, 9);
  chunk.set(new TextEncoder().encode('pHYs'), 4);
  for (const at of [8, 12]) view.setUint32(at, Math.round(dpi / METRES_PER_INCH));
  // The unit is the metre.
  chunk[16] = 1;
  view.setUint32(17, crc32(chunk.subarray(4, 17)));
  return chunk;
}

/** The PNG with its resolution stated, in place of any that the browser wrote. */
export async function withDensity(png: Blob, dpi: number): Promise<Blob> {
  const parts: BlobPart[] = [png.slice(0, HEAD_BYTES), densityChunk(dpi)];
  let at = HEAD_BYTES;
  for (;;) {
    const head = await png.slice(at, at + 8).arrayBuffer();
    const type = new TextDecoder().decode(head.slice(4));
    if (type === 'IDAT') return new Blob([...parts, png.slice(at)], { type: 'image/png' });
    const end = at + CHUNK_FRAME + new DataView(head).getUint32(0);
    if (type !== 'pHYs') parts.push(png.slice(at, end));
    at = end;
  }
}
