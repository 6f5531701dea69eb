import type { Source } from '../../mesh/formats/read.ts';
import { InputError } from '../../mesh/model/errors.ts';
import { blobOf, fromBase64 } from './bytes.ts';
import { damaged, type NamedFile, parseSceneFile, SCENE_FORMAT, type SceneBundle } from './sceneFile.ts';

/** Of the compressed files inside a scene. As base64 they must fit one string, with room to parse it. */
export const MOST_EMBEDDED_MB = 200;
const MOST_FILE_MB = 1.5 * MOST_EMBEDDED_MB;
/** Among more files than this, as in a series, a scene is known by its name alone. */
const MOST_SNIFFED = 8;

async function textOf(blob: Blob): Promise<string> {
  const [first] = new Uint8Array(await blob.slice(0, 1).arrayBuffer());
  if (first !== 0xff && first !== 0xfe) return blob.text();
  return new TextDecoder(first === 0xff ? 'utf-16le' : 'utf-16be').decode(await blob.arrayBuffer());
}

async function startsLikeScene(source: Source): Promise<boolean> {
  const head = await textOf(blobOf(source).slice(0, 256)).catch(() => '');
  return head.trimStart().startsWith('{') && head.includes(`"${SCENE_FORMAT}"`);
}

export const isSceneName = ({ name }: NamedFile): boolean => /\.simesh$/i.test(name);

/** The scene files among some files, and the others. */
export async function separateScenes(sources: readonly Source[]): Promise<{ scenes: Source[]; others: Source[] }> {
  const isScene = await Promise.all(
    sources.map((each) => isSceneName(each) || (sources.length <= MOST_SNIFFED && startsLikeScene(each))),
  );
  return { scenes: sources.filter((_, at) => isScene[at]), others: sources.filter((_, at) => !isScene[at]) };
}

/** Embedded files stay compressed: the readers inflate them as they go, within their own limits. */
export async function readScene(source: Source, signal?: AbortSignal): Promise<SceneBundle> {
  const { name } = source;
  const blob = blobOf(source);
  if (blob.size > MOST_FILE_MB * 1e6)
    throw new InputError(`${name} is too large for a scene file: the limit is ${MOST_FILE_MB} MB.`);
  const file = parseSceneFile(name, await textOf(blob));
  const decoded = async (inner: string, gzip: string): Promise<Source> => ({
    name: inner,
    data: await fromBase64(gzip, signal).catch(() => Promise.reject(damaged(name, `its copy of ${inner} is garbled`))),
  });

  const mesh: Source[] = [];
  for (const each of file.mesh) mesh.push(await decoded(each.name, each.gzip));
  const attached: NamedFile[][] = [];
  for (const files of file.attached)
    attached.push(await Promise.all(files.map((each) => (each.gzip ? decoded(each.name, each.gzip) : each))));
  return { name, scene: file.scene, mesh, attached };
}
