import type { Source } from '../../mesh/formats/read.ts';
import type { MeshInput } from '../../workers/protocol.ts';

/** Characters decoded at a time: a multiple of four, and a few milliseconds' work. */
const PIECE = 2 ** 20;

export function blobOf({ data }: Pick<Source, 'data'>): Blob {
  return data instanceof Blob ? data : new Blob([data as Uint8Array<ArrayBuffer>]);
}

export const meshOf = (input: MeshInput): readonly Source[] => (input.kind === 'files' ? input.sources : []);
export const filesIn = (input: MeshInput): Source[] => [...meshOf(input), ...input.attached.flat()];

export function inputBytes(input: MeshInput): number {
  return filesIn(input).reduce((sum, file) => sum + blobOf(file).size, 0);
}

export function toBase64(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^.*?base64,|^data:$/, ''));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** Throws on what is not base64. A long text is decoded in pieces, between which the window runs. */
export async function fromBase64(text: string, signal?: AbortSignal): Promise<Blob> {
  const pieces: Blob[] = [];
  for (let from = 0; from < text.length; from += PIECE) {
    if (from > 0 && from % (4 * PIECE) === 0) await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
    const letters = atob(text.slice(from, from + PIECE));
    const bytes = new Uint8Array(letters.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = letters.charCodeAt(at);
    pieces.push(new Blob([bytes]));
  }
  return new Blob(pieces);
}

/** The stream's bytes; null as soon as there are more than `limit`. */
export async function collect(stream: ReadableStream<Uint8Array<ArrayBuffer>>, limit: number): Promise<Blob | null> {
  let size = 0;
  const counted = stream.pipeThrough(
    new TransformStream({
      transform(chunk, output) {
        size += chunk.length;
        if (size > limit) output.terminate();
        else output.enqueue(chunk);
      },
    }),
  );
  const blob = await new Response(counted).blob();
  return size > limit ? null : blob;
}

export function isReadable(blob: Blob): Promise<boolean> {
  return blob
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => true,
      () => false,
    );
}
