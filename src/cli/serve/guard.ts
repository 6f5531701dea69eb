import type { IncomingMessage } from 'node:http';

/** Any port passes, for the sake of SSH tunnels. A name that a web site has pointed at loopback does not. */
const OWN_HOST = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i;

/** Whether a request comes from the app itself, the address bar or a program, and not from another site's page. */
export function isOwnRequest({ headers }: IncomingMessage, path: string): boolean {
  const { host = '', origin, 'sec-fetch-site': site = 'none', 'sec-fetch-dest': destination } = headers;
  if (!OWN_HOST.test(host) || (origin !== undefined && origin !== `http://${host}`)) return false;
  // A link to the app, as a notebook or a web terminal shows it, may be followed: its page learns nothing.
  return site === 'none' || site === 'same-origin' || (path === '/' && destination === 'document');
}

export const GUARD_HEADERS = {
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'SAMEORIGIN',
};
