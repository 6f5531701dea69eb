import { once } from 'node:events';
import { type IncomingMessage, type RequestOptions, request } from 'node:http';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { expect } from 'vitest';
import type { Running } from './command.ts';

export async function addressOf({ output }: Running): Promise<URL> {
  await expect.poll(() => output.stdout + output.stderr, { timeout: 30_000 }).toMatch(/http:\S+\n/);
  return new URL(/http:\S+/.exec(output.stdout)?.[0] ?? '');
}

async function send(address: URL, path: string, options: RequestOptions = {}): Promise<IncomingMessage> {
  const sent = request({ host: address.hostname, port: address.port, path: `/${path}`, ...options }).end();
  return (await once(sent, 'response'))[0];
}

/** Unlike `fetch`, this sends the path and the headers exactly as they are given. */
export async function get(
  address: URL,
  path: string,
  options?: RequestOptions,
): Promise<{ status?: number; body: string }> {
  const response = await send(address, path, options);
  return { status: response.statusCode, body: await text(response) };
}

export interface Heard {
  readonly version: number;
  readonly files: { name: string; url: string }[];
  readonly error?: string;
}

/** Listens to the watcher as a page does, and returns a function that waits for its next message. */
export async function listen(address: URL): Promise<() => Promise<Heard>> {
  const response = await send(address, address.searchParams.get('watch') ?? '');
  expect(response.headers['content-type']).toBe('text/event-stream');
  // The stream is cut when the test stops the server.
  const reader = createInterface(response).on('error', () => reader.close());
  const lines = reader[Symbol.asyncIterator]();
  return async () => {
    const [data, blank] = [await lines.next(), await lines.next()];
    expect(blank.value).toBe('');
    return JSON.parse(data.value.replace(/^data: /, ''));
  };
}
