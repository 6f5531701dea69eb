import { InputError } from '../../mesh/model/errors.ts';
import type { Scene } from '../schema.ts';
import { collect, fromBase64 } from './bytes.ts';
import { damaged, parseSceneFile, sceneText } from './sceneFile.ts';

// A scene inside a link: its file, compressed with zlib, in base64url.

const MOST_SCENE_BYTES = 4e6;

export async function linkTextOf(scene: Scene): Promise<string> {
  const stream = new Blob([sceneText(scene)]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const text = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function sceneInLink(text: string): Promise<Scene> {
  const name = 'The link';
  const blob = await fromBase64(text.replaceAll('-', '+').replaceAll('_', '/'))
    .then((bytes) => collect(bytes.stream().pipeThrough(new DecompressionStream('deflate')), MOST_SCENE_BYTES))
    .catch(() => Promise.reject(damaged(name, 'its scene is cut short')));
  if (!blob) throw new InputError(`${name} holds a scene of more than ${MOST_SCENE_BYTES / 1e6} MB.`);
  return parseSceneFile(name, await blob.text()).scene;
}
