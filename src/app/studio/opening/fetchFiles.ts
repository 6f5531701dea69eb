import type { Source } from '../../../mesh/formats/read.ts';
import { InputError } from '../../../mesh/model/errors.ts';
import { namesInUrls } from '../../../scene/sourceName.ts';
import type { Progress } from '../plan.ts';

const AT_ONCE = 6;

/** What the `simesh` command answers for a file that has changed since it announced it. */
export class BeingRewritten extends InputError {}

/** The full form of an address, which must be one on the web. */
export function webAddress(url: string, base = location.href): string {
  const address = URL.canParse(url, base) ? new URL(url, base) : null;
  if (url.trim() === '' || !address) throw new InputError(`"${url}" is not an address.`);
  if (!/^https?:$/.test(address.protocol))
    throw new InputError(`${url.slice(0, 200)} cannot be opened: only http and https addresses can.`);
  if (address.username || address.password)
    throw new InputError(`The address on ${address.host} holds a password. Download the file, and drop it here.`);
  return address.href;
}

/** The address of a file that is named, with its folders, from beside another. */
export function addressBeside(base: string, path: string): string {
  return new URL(`./${path.split(/[\\/]/).map(encodeURIComponent).join('/')}`, base).href;
}

export const isOwnHost = (url: string): boolean => new URL(url).origin === location.origin;

/** A browser does not tell a page why a request failed, so the causes are told apart as far as they can be. */
function whyUnreachable(url: string): string {
  const { host, protocol } = new URL(url);
  if (!navigator.onLine) return 'this computer is offline. Connect it, and try again.';
  if (isOwnHost(url)) return `${host} does not answer. Check that its server is running.`;
  if (protocol === 'http:' && location.protocol === 'https:')
    return 'a secure page may not read an http address. Use https, or download the file and drop it here.';
  return `${host} does not answer, or does not let other sites read it (CORS: it must send Access-Control-Allow-Origin). Download the file, and drop it here.`;
}

function whyRefused({ status }: Response, url: string): string {
  if (status === 404 || status === 410) return `there is no such file (${status}) at ${url}. Check the address.`;
  if (status === 401 || status === 403)
    return `access to it is denied (${status}). Download the file, and drop it here.`;
  return `the server answered ${status}. Try again later.`;
}

function bodyOf(response: Response, onFraction: (fraction: number) => void): Promise<Blob> {
  const length = Number(response.headers.get('Content-Length'));
  if (!response.body || !length) return response.blob();
  let read = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      read += chunk.length;
      // The length is that of the compressed body, if the server compresses.
      onFraction(Math.min(1, read / length));
      output.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(counter)).blob();
}

interface Options {
  readonly names?: readonly string[];
  /** `same-origin` keeps even a redirection from reaching another host. */
  readonly mode?: RequestMode;
  /** Files that are left out if the server does not have them. */
  readonly optional?: ReadonlySet<string>;
}

/** Downloads files from full addresses. */
export async function fetchFiles(
  urls: readonly string[],
  { signal, show }: Progress,
  { names = namesInUrls(urls), mode = 'cors', optional }: Options = {},
): Promise<Source[]> {
  const fractions = urls.map(() => 0);
  let shownPercent = 0;
  const advance = (index: number, fraction: number): void => {
    fractions[index] = fraction;
    const percent = Math.floor((100 * fractions.reduce((sum, each) => sum + each)) / urls.length);
    if (percent !== shownPercent) show(percent / 100);
    shownPercent = percent;
  };

  async function fetchOne(index: number): Promise<Source | null> {
    const [url, name] = [urls[index], names[index]];
    const fail = (cause: string): Promise<never> =>
      Promise.reject(new InputError(`${name} could not be downloaded: ${cause}`));
    const request = fetch(url, { signal, mode, cache: 'no-cache', referrerPolicy: 'no-referrer' });
    const response = await request.catch(() => fail(whyUnreachable(url)));
    if (response.status === 409) throw new BeingRewritten(`${name} is being rewritten.`);
    if (response.status === 404 && optional?.has(url)) return null;
    if (!response.ok) return fail(whyRefused(response, url));
    const body = bodyOf(response, (fraction) => advance(index, fraction));
    const data = await body.catch(() => fail('the transfer was cut off. Try again.'));
    advance(index, 1);
    return { name, data };
  }

  const sources: (Source | null)[] = [];
  const queue = urls.keys();
  const drain = async (): Promise<void> => {
    for (const index of queue) sources[index] = await fetchOne(index);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, drain));
  return sources.filter((source) => source !== null);
}
