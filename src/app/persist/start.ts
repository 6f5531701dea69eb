import { openLink } from './link.ts';

/** Opens whatever the page was started with. */
export async function start(): Promise<void> {
  const urls = new URLSearchParams(location.search).getAll('url');
  if (urls.length > 0) await openLink(urls);
}
