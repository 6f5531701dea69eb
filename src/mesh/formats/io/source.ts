import { InputError } from '../../model/errors.ts';
import { type Chunks, COPY_STEP, type Feed, feedOf } from './feed.ts';

export interface Source {
  name: string;
  data: Blob | Uint8Array;
  /** What to call values that the file leaves unnamed, instead of its stem. */
  fieldName?: string;
}

/** Hears how many of a source's bytes have been read. */
export type OnRead = (bytes: number) => void;

/** About what the browser reads ahead while the caller parses. */
const STREAM_STEP = 1 << 20;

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

async function* slices(source: Source): Chunks {
  for (let from = 0; from < sizeOf(source); from += STREAM_STEP) yield await slice(source, from, from + STREAM_STEP);
}

/** Null where a Blob's stream cannot fill the caller's buffer, as in Safari. */
function fillingReader(blob: Blob): ReadableStreamBYOBReader | null {
  try {
    return blob.stream().getReader({ mode: 'byob' });
  } catch {
    return null;
  }
}

/** In Chromium this is several times faster than slices or a plain stream, which allocate each chunk. */
function streamed(name: string, reader: ReadableStreamBYOBReader): Feed {
  return {
    step: STREAM_STEP,
    async fill(room) {
      try {
        return (await reader.read(room)).value ?? new Uint8Array(0);
      } catch (cause) {
        throw unreadable(name, cause);
      }
    },
    async close() {
      reader.cancel().catch(() => {});
    },
  };
}

/** The source's bytes as they are stored. */
export function storedFeed(source: Source, onRead?: OnRead): Feed {
  const { name, data } = source;
  const reader = data instanceof Uint8Array || data.size <= COPY_STEP ? null : fillingReader(data);
  const feed = reader ? streamed(name, reader) : feedOf(slices(source));
  let read = 0;
  return {
    ...feed,
    async fill(room) {
      const filled = await feed.fill(room);
      read += filled.length;
      onRead?.(read);
      return filled;
    },
  };
}
