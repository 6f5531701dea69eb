import { createStore, delMany, entries, promisifyRequest } from 'idb-keyval';
import { type Entry, entriesToKeep, entrySchema, filesToKeep } from './entry.ts';
import { deleteFiles, storedKeys } from './storedFiles.ts';

// The autosaved scenes of all tabs. A tab holds a lock on the entry that it writes, and no other tab writes that one.

const store = createStore('simesh-scenes', 'scenes');
const LOCK_PREFIX = 'simesh scene ';

/** Takes an entry for this tab until `released` aborts or the tab closes; false if another tab has it. */
export function claim(id: string, released: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    const hold = (lock: Lock | null): unknown => {
      resolve(lock !== null);
      return lock && !released.aborted && new Promise((release) => released.addEventListener('abort', release));
    };
    if (navigator.locks)
      navigator.locks.request(LOCK_PREFIX + id, { ifAvailable: true }, hold).catch(() => resolve(false));
    else resolve(false);
  });
}

async function claimedIds(): Promise<Set<string>> {
  const { held = [] } = (await navigator.locks?.query().catch(() => null)) ?? {};
  return new Set(held.map(({ name = '' }) => name.replace(LOCK_PREFIX, '')));
}

/** Commits at once, so that a write that starts as the page closes still ends. */
export function storeEntry(entry: Entry): Promise<unknown> {
  return store('readwrite', (scenes) => {
    scenes.put(entry, entry.id);
    scenes.transaction.commit();
    return promisifyRequest(scenes.transaction);
  });
}

async function readAll(): Promise<{ sound: Entry[]; ids: IDBValidKey[] }> {
  const all = await entries<IDBValidKey, unknown>(store);
  const sound = all.flatMap(([id, value]) => {
    const { data } = entrySchema.safeParse(value);
    return data?.id === id ? [data] : [];
  });
  return { sound: sound.sort((a, b) => b.savedAt - a.savedAt), ids: all.map(([id]) => id) };
}

/** Newest first. Where storage is denied there are none; autosave is the one to report that. */
export function listEntries(): Promise<Entry[]> {
  return readAll().then(
    ({ sound }) => sound,
    () => [],
  );
}

/** Deletes old and damaged entries, and the files that no entry can keep. Returns the ids and keys that may stay. */
export async function prune(): Promise<ReadonlySet<IDBValidKey>> {
  // An entry is written before its files, so in this order no file is mistaken for an orphan.
  const fileKeys = await storedKeys();
  const [{ sound, ids }, openIds] = await Promise.all([readAll(), claimedIds()]);
  const kept = entriesToKeep(sound, openIds);
  const wanted = new Set<IDBValidKey>([...kept.map(({ id }) => id), ...filesToKeep(kept, openIds)]);
  const [oldIds, oldKeys] = [ids, fileKeys].map((all) => all.filter((key) => !wanted.has(key)));
  if (oldIds.length > 0) await delMany(oldIds, store);
  if (oldKeys.length > 0) await deleteFiles(oldKeys);
  return wanted;
}

export async function forgetEntries(doomed: readonly Entry[]): Promise<void> {
  await delMany(
    doomed.map(({ id }) => id),
    store,
  );
  await prune();
}
