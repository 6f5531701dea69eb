import { InputError } from '../../model/errors.ts';

export interface Source {
  name: string;
  data: Blob | Uint8Array;
  /** What to call values that the file leaves unnamed, instead of its stem. */
  fieldName?: string;
}

/** Pieces of a stream. Each lasts only until the next is asked for, as its buffer may be used again. */
export type Chunks = AsyncIterable<Uint8Array>;

export function sizeOf({ data }: Source): number {
  return data instanceof Uint8Array ? data.length : data.size;
}

function unreadable(name: string, cause: unknown): InputError {
  return new InputError(`${name} could not be read: it may have changed or moved. Open it again.`, { cause });
}

export async function slice({ name, data }: Source, from: number, to: number): Promise<Uint8Array> {
  if (data instanceof Uint8Array) return data.subarray(from, to);
  try {
    return new Uint8Array(await data.slice(from, to).arrayBuffer());
  } catch (cause) {
    throw unreadable(name, cause);
  }
}

async function* slices(source: Source, step: number): Chunks {
  for (let from = 0; from < sizeOf(source); from += step) yield await slice(source, from, from + step);
}

/** Null where a Blob's stream cannot fill the caller's buffer, as in Safari. */
function fillingReader(blob: Blob): ReadableStreamBYOBReader | null {
  try {
    return blob.stream().getReader({ mode: 'byob' });
  } catch {
    return null;
  }
}

/**
 * Streams into one buffer. In Chromium this is several times faster than slices or a plain stream, which allocate
 * each chunk, and the browser fills its pipe from the disk while the caller parses.
 */
async function* streamed(name: string, reader: ReadableStreamBYOBReader, step: number): Chunks {
  try {
    for (let next = await reader.read(new Uint8Array(step)); !next.done; ) {
      yield next.value;
      next = await reader.read(new Uint8Array(next.value.buffer));
    }
  } catch (cause) {
    throw unreadable(name, cause);
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** The source's bytes, at most `step` at a time. `onRead` hears how many have been consumed. */
export async function* storedChunks(source: Source, step: number, onRead?: (bytes: number) => void): Chunks {
  const { name, data } = source;
  const reader = data instanceof Uint8Array || data.size <= step ? null : fillingReader(data);
  let consumed = 0;
  for await (const chunk of reader ? streamed(name, reader, step) : slices(source, step)) {
    consumed += chunk.length;
    yield chunk;
    onRead?.(consumed);
  }
}
