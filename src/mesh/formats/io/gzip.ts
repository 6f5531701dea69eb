import { Gunzip } from 'fflate';
import { InputError } from '../../model/errors.ts';
import { inflatedLimit } from '../limits.ts';
import { type Chunks, chunksOf, skipBytes } from './feed.ts';
import { type OnRead, type Source, sizeOf, storedFeed } from './source.ts';

/** Small steps bound what one step can inflate to. */
const STEP = 1 << 16;

async function* inflate(source: Source, onRead?: OnRead): Chunks {
  const input = chunksOf(storedFeed(source, onRead), STEP)[Symbol.asyncIterator]();
  const stream = new ReadableStream<BufferSource>({
    async pull(controller): Promise<void> {
      const { done, value } = await input.next();
      if (done) controller.close();
      else controller.enqueue(new Uint8Array(value));
    },
    async cancel(): Promise<void> {
      await input.return?.();
    },
  });
  const reader = stream.pipeThrough(new DecompressionStream('gzip')).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** Where each member ends, which only inflating it tells. Past the size limit, all the rest counts as one. */
async function* memberEnds(source: Source): AsyncIterable<number> {
  const ends: number[] = [];
  let allowed = inflatedLimit(sizeOf(source));
  const scout = new Gunzip((data) => {
    allowed -= data.length;
  });
  scout.onmember = (start) => ends.push(start);
  for await (const chunk of chunksOf(storedFeed(source), STEP)) {
    scout.push(chunk.slice());
    yield* ends.splice(0);
    if (allowed < 0) break;
  }
  yield sizeOf(source);
}

/** The scout verifies no checksum, so the contents still come from the platform's inflater. */
async function* inflateByMember(source: Source, onRead?: OnRead): Chunks {
  let start = 0;
  for await (const end of memberEnds(source)) {
    yield* inflate({ name: source.name, data: source.data.slice(start, end) });
    onRead?.(end);
    start = end;
  }
}

/** The contents of a gzip file. Browsers refuse what follows its first member, as bgzip and `cat` write them. */
export async function* gunzip(source: Source, onRead?: OnRead): Chunks {
  let given = 0;
  let cause: unknown;
  for (const attempt of [inflate, inflateByMember]) {
    try {
      for await (const chunk of skipBytes(attempt(source, onRead), given)) {
        given += chunk.length;
        if (chunk.length > 0) yield chunk;
      }
      return;
    } catch (error) {
      if (error instanceof InputError) throw error;
      cause = error;
    }
  }
  throw new InputError(`${source.name}: the gzip data is truncated or damaged. Copy or compress the file again.`, {
    cause,
  });
}
