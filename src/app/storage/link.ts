import { linkTextOf, sceneInLink } from '../../scene/file/linkText.ts';
import { openUrls } from '../studio/opening/openUrls.ts';
import type { Plan } from '../studio/plan.ts';
import type { Studio } from '../studio/studio.ts';

// A link is `?url=` for each address, and `#scene=` for a scene that differs from what those show.

const FRAGMENT = '#scene=';

async function currentLink(studio: Studio, urls: readonly string[]): Promise<string> {
  const folder = new URL('.', location.href).href;
  const short = (url: string): string => {
    const relative = url.slice(folder.length);
    return url.startsWith(folder) && /^[\w-]+[./]/.test(relative) && !relative.includes(':') ? relative : url;
  };
  const query = urls.map((url) => `url=${encodeURIComponent(short(url)).replace(/%2F/g, '/').replace(/%3A/g, ':')}`);
  const scene = studio.history.scene;
  const isUnchanged = JSON.stringify(scene) === JSON.stringify(studio.loader.linkedScene);
  return `${location.origin}${location.pathname}?${query.join('&')}${isUnchanged ? '' : FRAGMENT + (await linkTextOf(scene))}`;
}

export async function copyLink(studio: Studio): Promise<void> {
  const link = await currentLink(studio, studio.loader.state.opened.link ?? []);
  const isLocal = studio.scheduler.state.input?.attached.flat().some(({ data }) => data instanceof File);
  const caveat = isLocal ? ' It lacks the field files that you added from this computer.' : '';
  try {
    await navigator.clipboard.writeText(link);
    studio.messages.showNotice(`Copied a link to this scene.${caveat}`);
  } catch {
    studio.messages.show({ tone: 'request', text: `The clipboard is not available.${caveat} Copy this link: ${link}` });
  }
}

/** Once something else than this link is opened, the page's address no longer names it. */
function forgetAddressAfter(studio: Studio, own: Plan['link'] | null): void {
  const stop = studio.loader.subscribe(({ opened }, before) => {
    if (opened === before.opened || opened.link === own) return;
    history.replaceState(null, '', location.pathname);
    stop();
  });
}

/** Opens what the page's address names. */
export async function openLink(studio: Studio, urls: readonly string[]): Promise<boolean> {
  // A browser does not load a page again for a link that differs only in its scene.
  window.addEventListener('hashchange', () => location.reload());
  let isOpen = false;
  try {
    const scene = location.hash.startsWith(FRAGMENT)
      ? await sceneInLink(location.hash.slice(FRAGMENT.length))
      : undefined;
    isOpen = await openUrls(studio, urls, scene);
    if (isOpen && scene) studio.loader.linkedScene = null;
    return isOpen;
  } finally {
    forgetAddressAfter(studio, isOpen ? studio.loader.state.opened.link : null);
  }
}
