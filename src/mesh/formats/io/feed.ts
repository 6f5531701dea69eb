/** Pieces of a stream. Each lasts only until the next is asked for, as its buffer may be used again. */
export type Chunks = AsyncIterable<Uint8Array>;

/** A stream that writes into its reader's memory. */
export interface Feed {
  /** How much room is worth offering. */
  readonly step: number;
  /**
   * Writes the next bytes to the start of `room` and returns a view of them, which is empty at the end. The memory may move
   * to a new `ArrayBuffer`, which leaves every older view of it empty.
   */
  fill(room: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>>;
  close(): Promise<void>;
}

export const COPY_STEP = 1 << 18;

export function feedOf(chunks: Chunks): Feed {
  const iterator = chunks[Symbol.asyncIterator]();
  let rest: Uint8Array = new Uint8Array(0);
  return {
    step: COPY_STEP,
    async fill(room) {
      while (rest.length === 0) {
        const { done, value } = await iterator.next();
        if (done) break;
        rest = value;
      }
      const length = Math.min(rest.length, room.length);
      room.set(rest.subarray(0, length));
      rest = rest.subarray(length);
      return room.subarray(0, length);
    },
    async close() {
      await iterator.return?.();
    },
  };
}

export async function* chunksOf(feed: Feed, step = COPY_STEP): Chunks {
  try {
    let chunk = await feed.fill(new Uint8Array(step));
    for (; chunk.length > 0; chunk = await feed.fill(new Uint8Array(chunk.buffer))) yield chunk;
  } finally {
    await feed.close();
  }
}

export async function* skipBytes(chunks: Chunks, count: number): Chunks {
  let left = count;
  for await (const chunk of chunks) {
    yield chunk.subarray(left);
    left = Math.max(0, left - chunk.length);
  }
}
