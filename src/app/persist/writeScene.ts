import type { Source } from '../../mesh/formats/read.ts';
import { InputError } from '../../mesh/model/errors.ts';
import type { MeshInput } from '../../workers/protocol.ts';
import type { Scene } from '../scene/schema.ts';
import { blobOf, collect, inputBytes, isReadable, meshOf, toBase64 } from './bytes.ts';
import { MOST_EMBEDDED_MB } from './readScene.ts';
import { sceneText } from './sceneFile.ts';
import { storedCopy } from './storedFiles.ts';

export interface Packing {
  readonly signal?: AbortSignal;
  onProgress?(fraction: number): void;
}

/** A browser refuses to read a file that has changed on disk, but autosave may have kept the version on show. */
async function contentsOf(source: Source): Promise<Blob> {
  const blob = (await isReadable(blobOf(source))) ? blobOf(source) : await storedCopy(source);
  if (blob) return blob;
  throw new InputError(`${source.name} has changed or moved since it was opened. Drop it again, and then save.`);
}

/** With no `<`, the text can also stand inside a web page, whatever names the user chose. */
const withoutMarkup = (json: string): string => json.replaceAll('<', '\\u003c');

export function sceneWithoutMesh(scene: Scene, input: MeshInput): Blob {
  return new Blob([sceneText(scene, input.attached, 2), '\n'], { type: 'application/json' });
}

export async function sceneWithMesh(scene: Scene, input: MeshInput, packing: Packing = {}): Promise<Blob> {
  const total = inputBytes(input);
  let [read, room] = [0, MOST_EMBEDDED_MB * 1e6];

  async function gzipped(source: Source): Promise<Blob> {
    const blob = await contentsOf(source);
    const counter = new TransformStream<Uint8Array<ArrayBuffer>, Uint8Array<ArrayBuffer>>({
      async transform(chunk, output) {
        read += chunk.length;
        packing.onProgress?.(read / total);
        output.enqueue(chunk);
        // Compressing takes the main thread; this lets it draw the progress and take a click.
        if (read < total && !document.hidden) await new Promise((resume) => setTimeout(resume));
      },
    });
    const counted = blob.stream().pipeThrough(counter, { signal: packing.signal });
    const isGzip = new Uint8Array(await blob.slice(0, 2).arrayBuffer()).join() === '31,139';
    const packed = await collect(isGzip ? counted : counted.pipeThrough(new CompressionStream('gzip')), room);
    if (!packed) {
      throw new InputError(
        `Compressed, the mesh is larger than ${MOST_EMBEDDED_MB} MB, the most that a scene can hold. Save the scene without it, and keep the mesh beside it.`,
      );
    }
    room -= packed.size;
    return packed;
  }

  async function listOf(files: readonly Source[]): Promise<Blob> {
    const parts: BlobPart[] = [];
    for (const file of files) {
      const head = `${parts.length > 0 ? ',' : ''}\n{"name":${withoutMarkup(JSON.stringify(file.name))},"gzip":"`;
      parts.push(new Blob([head, await toBase64(await gzipped(file)), '"}']));
    }
    return new Blob(['[', ...parts, ']']);
  }

  // The files stand for themselves, so an address, which may be private, is not passed on.
  const names = meshOf(input).map(({ name }) => name);
  const own: Scene = input.kind === 'files' ? { ...scene, source: { kind: 'files', names } } : scene;
  const parts: BlobPart[] = [withoutMarkup(sceneText(own)).slice(0, -1), ',\n"mesh":', await listOf(meshOf(input))];
  parts.push(',\n"attached":[');
  for (const [index, files] of input.attached.entries()) parts.push(index > 0 ? ',' : '', await listOf(files));
  return new Blob([...parts, ']}\n'], { type: 'application/json' });
}
