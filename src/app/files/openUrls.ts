import type { Source } from '../../mesh/formats/read.ts';
import { loadOrSay } from '../engine/load.ts';
import type { Scene } from '../scene/schema.ts';

export function nameInUrl(url: string): string {
  return (
    url
      .replace(/[?#].*/, '')
      .split('/')
      .at(-1) || url
  );
}

async function download(url: string, signal: AbortSignal): Promise<Source> {
  const response = await fetch(url, { signal, credentials: 'same-origin', referrerPolicy: 'no-referrer' });
  if (!response.ok)
    throw new Error(`The server answered ${response.status} ${response.statusText}. Check the address.`);
  return { name: nameInUrl(url), data: await response.blob() };
}

export function openUrls(urls: string[], scene?: Scene): Promise<boolean> {
  return loadOrSay({
    name: nameInUrl(urls[0]),
    source: { kind: 'urls', urls },
    input: async (signal) => ({
      kind: 'files',
      sources: await Promise.all(urls.map((url) => download(url, signal))),
      attached: [],
    }),
    scene,
  });
}
