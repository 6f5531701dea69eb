import { createStore, delMany, get, keys, set } from 'idb-keyval';
import type { Source } from '../../mesh/formats/read.ts';
import { blobOf } from '../../scene/file/bytes.ts';
import { isReadable } from './bytes.ts';

// The files of autosaved scenes. The browser copies a Blob into its storage by itself: the page never holds the bytes.

const store = createStore('simesh-files', 'files');

/** By identity, since two different files may agree in name, size and date. */
const keysOfData = new WeakMap<Source['data'], string>();

export function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join('-');
}

export function keyOf({ data }: Source): string {
  const key = keysOfData.get(data) ?? randomKey();
  keysOfData.set(data, key);
  return key;
}

export const storedKeys = (): Promise<IDBValidKey[]> => keys(store);
export const deleteFiles = (doomed: IDBValidKey[]): Promise<void> => delMany(doomed, store);
export const storeFile = (source: Source): Promise<void> => set(keyOf(source), blobOf(source), store);

/** Undefined for a file that is gone or damaged. */
export async function storedFile(key: string): Promise<Blob | undefined> {
  const data = await get<unknown>(key, store).catch(() => undefined);
  if (!(data instanceof Blob && (await isReadable(data)))) return undefined;
  keysOfData.set(data, key);
  return data;
}

export async function storedCopy({ data }: Source): Promise<Blob | undefined> {
  const key = keysOfData.get(data);
  return key === undefined ? undefined : storedFile(key);
}
