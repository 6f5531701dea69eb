import { InputError } from '../../mesh/model/errors.ts';
import { useLive } from '../engine/live.ts';
import { type Plan, useOpened } from '../engine/load.ts';
import { openUrls } from '../files/openUrls.ts';
import type { Scene } from '../scene/schema.ts';
import { getScene } from '../scene/store.ts';
import { showMessage, showNotice } from '../shell/messages.ts';
import { collect, fromBase64, toBase64 } from './bytes.ts';
import { damaged, parseSceneFile, sceneText } from './sceneFile.ts';

// A link is `?url=` for each address, and `#scene=` for a scene that differs from what those show.

const MOST_SCENE_BYTES = 4e6;
const FRAGMENT = '#scene=';

/** The scene as its link opens it; null once that is no longer known. */
let asOpened: Scene | null = null;
let linkOfOpened: readonly string[] | undefined;
useOpened.subscribe(({ link }) => {
  asOpened = link === linkOfOpened ? asOpened : getScene();
  linkOfOpened = link;
});

/** Said of a scene that did not come straight from its link. */
export function markAsChanged(): void {
  asOpened = null;
}

async function packed(scene: Scene): Promise<string> {
  const stream = new Blob([sceneText(scene)]).stream().pipeThrough(new CompressionStream('deflate'));
  const text = await toBase64(await new Response(stream).blob());
  return text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function unpacked(text: string): Promise<Scene> {
  const name = 'The link';
  const blob = await fromBase64(text.replaceAll('-', '+').replaceAll('_', '/'))
    .then((bytes) => collect(bytes.stream().pipeThrough(new DecompressionStream('deflate')), MOST_SCENE_BYTES))
    .catch(() => Promise.reject(damaged(name, 'its scene is cut short')));
  if (!blob) throw new InputError(`${name} holds a scene of more than ${MOST_SCENE_BYTES / 1e6} MB.`);
  return parseSceneFile(name, await blob.text()).scene;
}

async function currentLink(urls: readonly string[]): Promise<string> {
  const folder = new URL('.', location.href).href;
  const short = (url: string): string => {
    const relative = url.slice(folder.length);
    return url.startsWith(folder) && /^[\w-]+[./]/.test(relative) && !relative.includes(':') ? relative : url;
  };
  const query = urls.map((url) => `url=${encodeURIComponent(short(url)).replace(/%2F/g, '/').replace(/%3A/g, ':')}`);
  const scene = getScene();
  const isUnchanged = JSON.stringify(scene) === JSON.stringify(asOpened);
  return `${location.origin}${location.pathname}?${query.join('&')}${isUnchanged ? '' : FRAGMENT + (await packed(scene))}`;
}

export async function copyLink(): Promise<void> {
  const link = await currentLink(useOpened.getState().link ?? []);
  const isLocal = useLive
    .getState()
    .input?.attached.flat()
    .some(({ data }) => data instanceof File);
  const caveat = isLocal ? ' It lacks the field files that you added from this computer.' : '';
  try {
    await navigator.clipboard.writeText(link);
    showNotice(`Copied a link to this scene.${caveat}`);
  } catch {
    showMessage({ tone: 'request', text: `The clipboard is not available.${caveat} Copy this link: ${link}` });
  }
}

/** Once something else than this link is opened, the page's address no longer names it. */
function forgetAddressAfter(own: Plan['link'] | null): void {
  const stop = useOpened.subscribe(({ link }) => {
    if (link === own) return;
    history.replaceState(null, '', location.pathname);
    stop();
  });
}

/** Opens what the page's address names. */
export async function openLink(urls: readonly string[]): Promise<boolean> {
  // A browser does not load a page again for a link that differs only in its scene.
  window.addEventListener('hashchange', () => location.reload());
  let isOpen = false;
  try {
    const scene = location.hash.startsWith(FRAGMENT) ? await unpacked(location.hash.slice(FRAGMENT.length)) : undefined;
    isOpen = await openUrls(urls, scene);
    if (isOpen && scene) markAsChanged();
    return isOpen;
  } finally {
    forgetAddressAfter(isOpen ? useOpened.getState().link : null);
  }
}
