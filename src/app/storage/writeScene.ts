import type { Source } from '../../mesh/formats/read.ts';
import { InputError } from '../../mesh/model/errors.ts';
import { blobOf, collect } from '../../scene/file/bytes.ts';
import { MOST_EMBEDDED_MB } from '../../scene/file/readScene.ts';
import { sceneText } from '../../scene/file/sceneFile.ts';
import { withSource } from '../../scene/lookup.ts';
import type { Scene } from '../../scene/schema.ts';
import type { MeshInput } from '../../workers/protocol.ts';
import { inputBytes, isReadable, meshFilesOf, toBase64 } from './bytes.ts';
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
    const chunks: BlobPart[] = [];
    for (const file of files) {
      const head = `${chunks.length > 0 ? ',' : ''}\n{"name":${withoutMarkup(JSON.stringify(file.name))},"gzip":"`;
      chunks.push(new Blob([head, await toBase64(await gzipped(file)), '"}']));
    }
    return new Blob(['[', ...chunks, ']']);
  }

  // The scene holds the files, so their address, which may be private, is left out.
  const names = meshFilesOf(input).map(({ name }) => name);
  const own: Scene = input.kind === 'files' ? withSource(scene, { kind: 'files', names }) : scene;
  const chunks: BlobPart[] = [
    withoutMarkup(sceneText(own)).slice(0, -1),
    ',\n"mesh":',
    await listOf(meshFilesOf(input)),
  ];
  chunks.push(',\n"attached":[');
  for (const [index, files] of input.attached.entries()) chunks.push(index > 0 ? ',' : '', await listOf(files));
  return new Blob([...chunks, ']}\n'], { type: 'application/json' });
}
