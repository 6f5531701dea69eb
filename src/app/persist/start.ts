import { openScene } from '../files/openScene.ts';
import { entryOfTab, startAutosave } from './autosave.ts';
import { openLink } from './link.ts';
import { readScene } from './readScene.ts';
import { offerEarlierWork } from './restore.ts';
import { IS_STANDALONE, takeOwnScene } from './standalone.ts';

/** Opens whatever the page was started with. It must be called before the app is drawn. */
export async function start(): Promise<void> {
  if (IS_STANDALONE) {
    // No autosave here: a browser may let every local file read the storage of the others.
    const data = takeOwnScene();
    const name = 'This page’s scene';
    if (data) await openScene('the scene', ({ signal }) => readScene({ name, data }, signal), { beside: [] });
    return;
  }
  const idBeforeReload = entryOfTab();
  const offer = (): Promise<void> => offerEarlierWork(idBeforeReload);
  startAutosave();
  const query = new URLSearchParams(location.search);
  const [urls, watched] = [query.getAll('url'), query.get('watch')];
  if (watched) (await import('./watch.ts')).watch(watched, offer);
  else if (urls.length > 0 && (await openLink(urls))) await offer();
}
