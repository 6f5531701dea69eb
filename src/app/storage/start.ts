import { createContext } from 'react';
import { readScene } from '../../scene/file/readScene.ts';
import { openScene } from '../studio/opening/openScene.ts';
import type { Studio } from '../studio/studio.ts';
import { Autosave, entryOfTab } from './Autosave.ts';
import { openLink } from './link.ts';
import { offerEarlierWork } from './restore.ts';
import { IS_STANDALONE, takeOwnScene } from './standalone.ts';

/** What the page adds to a studio for keeping its work. */
export interface PageStorage {
  /** Null in an offline page: a browser may let every local file read the storage of the others. */
  readonly autosave: Autosave | null;
  /** In an offline page, the page itself without its scene. */
  readonly ownTemplate: string | null;
}

export const PageStorageContext = createContext<PageStorage>({ autosave: null, ownTemplate: null });

async function openAddress(studio: Studio, autosave: Autosave): Promise<void> {
  const idBeforeReload = entryOfTab();
  const offer = (): Promise<void> => offerEarlierWork(studio, autosave, idBeforeReload);
  const query = new URLSearchParams(location.search);
  const [urls, watched] = [query.getAll('url'), query.get('watch')];
  if (watched) (await import('./watch.ts')).watch(studio, watched, offer);
  else if (urls.length > 0 && (await openLink(studio, urls))) await offer();
}

/** Starts autosave, and opens whatever the page was started with. It must be called before the app is drawn. */
export function startStorage(studio: Studio, drawingReady: () => Promise<unknown>): PageStorage {
  const { attempt } = studio.messages;
  if (IS_STANDALONE) {
    const { scene: data, template } = takeOwnScene();
    const name = 'This page’s scene';
    if (data)
      attempt(() => openScene(studio, 'the scene', ({ signal }) => readScene({ name, data }, signal), { beside: [] }));
    return { autosave: null, ownTemplate: template };
  }
  const autosave = new Autosave(studio, drawingReady);
  attempt(() => openAddress(studio, autosave));
  return { autosave, ownTemplate: null };
}
