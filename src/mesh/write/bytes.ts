const CHUNK = 1 << 20;

/** A file in pieces, for `new Blob(parts)` or Node's `writeFile(path, parts)`. No piece shares memory with the mesh. */
export interface Written {
  readonly parts: Uint8Array<ArrayBuffer>[];
  /** What the format could not hold as it was. */
  readonly notices: string[];
}

/** Collects text and little-endian numbers in chunks, so that no file has to fit in one array or string. */
export class ByteWriter {
  private readonly chunks: Uint8Array<ArrayBuffer>[] = [];
  private view = new DataView(new ArrayBuffer(CHUNK));
  private used = 0;

  /** The offset at which `size` more bytes go. */
  private take(size: number): number {
    if (this.used + size > CHUNK) {
      this.chunks.push(new Uint8Array(this.view.buffer, 0, this.used));
      this.view = new DataView(new ArrayBuffer(CHUNK));
      this.used = 0;
    }
    this.used += size;
    return this.used - size;
  }

  text(text: string): void {
    for (const byte of new TextEncoder().encode(text)) this.u8(byte);
  }

  u8(value: number): void {
    const at = this.take(1);
    this.view.setUint8(at, value);
  }

  i32(value: number): void {
    const at = this.take(4);
    this.view.setInt32(at, value, true);
  }

  u64(value: number): void {
    this.i32(value);
    this.i32(value / 2 ** 32);
  }

  f64(value: number): void {
    const at = this.take(8);
    this.view.setFloat64(at, value, true);
  }

  finish(): Uint8Array<ArrayBuffer>[] {
    return [...this.chunks, new Uint8Array(this.view.buffer.slice(0, this.used))];
  }
}
