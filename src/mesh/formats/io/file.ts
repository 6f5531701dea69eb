import { InputError } from '../../model/errors.ts';
import { inflatedLimit, LIMITS } from '../limits.ts';
import { splitName } from './paths.ts';
import { type Chunks, type Source, sizeOf, slice, storedChunks } from './source.ts';
import { decodeBytes, grouped } from './text.ts';

/** A source without its wrapping: inflated, in an encoding that extends ASCII, with no byte-order mark. */
export interface InputFile {
  readonly name: string;
  readonly fieldName: string;
  /** The first bytes, one character each. */
  readonly head: string;
  /** The length of the contents, and the contents from their start. */
  open(): Promise<{ size: number; chunks: Chunks }>;
}

const HEAD_BYTES = 1 << 16;
const CHUNK_BYTES = 1 << 19;
/** Inflated contents up to this size are kept after they are measured; larger ones are inflated again. */
const KEPT_BYTES = 1 << 27;

async function* gunzip(name: string, packed: Chunks): Chunks {
  const input = packed[Symbol.asyncIterator]();
  const stream = new ReadableStream<BufferSource>({
    async pull(controller): Promise<void> {
      const { done, value } = await input.next();
      if (done) controller.close();
      else controller.enqueue(new Uint8Array(value));
    },
  });
  const reader = stream.pipeThrough(new DecompressionStream('gzip')).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    throw new InputError(`${name}: the gzip data is truncated or damaged. Copy or compress the file again.`, { cause });
  } finally {
    reader.cancel().catch(() => {});
  }
}

async function* toUtf8(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  for await (const chunk of chunks) yield encoder.encode(decoder.decode(chunk, { stream: true }));
}

async function* skipBytes(chunks: Chunks, count: number): Chunks {
  let left = count;
  for await (const chunk of chunks) {
    yield chunk.subarray(left);
    left = Math.max(0, left - chunk.length);
  }
}

async function headOf(chunks: Chunks): Promise<string> {
  let head = '';
  for await (const chunk of chunks) {
    head += decodeBytes(chunk.subarray(0, HEAD_BYTES - head.length));
    if (head.length === HEAD_BYTES) break;
  }
  return head;
}

function utf16Of(head: string): string | null {
  const start = head.slice(0, 16).replace(/[ -~\t\r\n]/g, 'a');
  if (head.startsWith('ÿþ') || start === 'a\0'.repeat(8)) return 'utf-16le';
  return head.startsWith('þÿ') || start === '\0a'.repeat(8) ? 'utf-16be' : null;
}

/** Counts the bytes that decoding gives, so that counts can be checked against them and a bomb is never stored. */
async function measure(source: Source, chunks: Chunks): Promise<{ size: number; kept: Uint8Array[] | null }> {
  const limit = inflatedLimit(sizeOf(source));
  let kept: Uint8Array[] | null = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limit) {
      throw new InputError(
        `${source.name} expands to more than ${grouped(limit)} bytes, the limit for its size. Decompress it first.`,
      );
    }
    if (size > KEPT_BYTES) kept = null;
    kept?.push(chunk);
  }
  return { size, kept };
}

async function* replay(chunks: readonly Uint8Array[]): Chunks {
  yield* chunks;
}

/** Reads only the start of the source. `onRead` later hears how many of its stored bytes have been consumed. */
export async function openFile(source: Source, onRead?: (bytes: number) => void): Promise<InputFile> {
  const { name } = source;
  if (sizeOf(source) > LIMITS.fileBytes) {
    throw new InputError(`${name} has ${grouped(sizeOf(source))} bytes; the limit is ${grouped(LIMITS.fileBytes)}.`);
  }
  const layers: ((chunks: Chunks) => Chunks)[] = [];
  const unwrap = (stored: Chunks): Chunks => layers.reduce((chunks, layer) => layer(chunks), stored);
  const start = await slice(source, 0, HEAD_BYTES);
  let head = decodeBytes(start);
  const addLayer = async (layer: (chunks: Chunks) => Chunks): Promise<void> => {
    layers.push(layer);
    head = await headOf(unwrap(storedChunks(source, HEAD_BYTES)));
  };

  if (start[0] === 0x1f && start[1] === 0x8b) await addLayer((chunks) => gunzip(name, chunks));
  const utf16 = utf16Of(head);
  if (utf16) await addLayer((chunks) => toUtf8(chunks, utf16));
  const decoded = layers.length > 0;
  const markBytes = /^(?:ï»¿)*/.exec(head)?.[0].length ?? 0;
  if (markBytes > 0) await addLayer((chunks) => skipBytes(chunks, markBytes));

  // Small steps bound what one step can inflate to.
  const contents = (): Chunks => unwrap(storedChunks(source, decoded ? HEAD_BYTES : CHUNK_BYTES, onRead));
  return {
    name,
    fieldName: source.fieldName ?? splitName(name).stem,
    head,
    async open() {
      if (!decoded) return { size: sizeOf(source) - markBytes, chunks: contents() };
      const { size, kept } = await measure(source, contents());
      return { size, chunks: kept ? replay(kept) : contents() };
    },
  };
}

/** Opens the files of one data set; `onProgress` hears the growing fraction of their bytes that has been read. */
export function openFiles(sources: readonly Source[], onProgress?: (fraction: number) => void): Promise<InputFile[]> {
  const total = sources.reduce((sum, source) => sum + sizeOf(source), 0);
  let done = 0;
  return Promise.all(
    sources.map((source) => {
      let reached = 0;
      return openFile(source, (bytes) => {
        if (bytes <= reached) return;
        done += bytes - reached;
        reached = bytes;
        onProgress?.(done / total);
      });
    }),
  );
}
