import { InputError } from '../../mesh/model/errors.ts';
import { SCENE_ELEMENT_ID, sceneElement, TEMPLATE_NAME } from './standaloneTemplate.ts';

// The offline page: the whole app in one HTML file, with an element for a scene file.

export const IS_STANDALONE = import.meta.env.MODE === 'standalone';

/** Splits an offline page into its scene and the rest, from which further pages are made. It must run before the app is drawn. */
export function takeOwnScene(): { scene: Blob | null; template: string } {
  const holder = document.getElementById(SCENE_ELEMENT_ID);
  const text = holder?.textContent;
  holder?.replaceChildren();
  return { scene: text ? new Blob([text]) : null, template: `<!doctype html>\n${document.documentElement.outerHTML}` };
}

async function fetchTemplate(): Promise<string> {
  const response = await fetch(TEMPLATE_NAME, { cache: 'no-cache' }).catch(() => null);
  if (!response) throw new InputError('The app’s server does not answer, and the page’s template comes from there.');
  return response.ok ? response.text() : '';
}

/** The scene file must hold no `<`. */
export async function standalonePage(ownTemplate: string | null, writeScene: () => Promise<Blob>): Promise<Blob> {
  const [before, after] = (ownTemplate ?? (await fetchTemplate())).split(sceneElement.join(''));
  if (after === undefined)
    throw new InputError(`This copy of the app lacks ${TEMPLATE_NAME}, which "npm run build:app" makes.`);
  return new Blob([before, sceneElement[0], await writeScene(), sceneElement[1], after], { type: 'text/html' });
}
