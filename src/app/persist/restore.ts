import { openScene } from '../files/openScene.ts';
import { sourceName } from '../files/sourceName.ts';
import { getScene, startScene } from '../scene/store.ts';
import { showError, showMessage } from '../shell/messages.ts';
import { resetUiFor } from '../shell/uiStore.ts';
import { continueEntry, openEntryId } from './autosave.ts';
import type { Entry, EntryFile } from './entry.ts';
import { markAsChanged } from './link.ts';
import { type NamedFile, parseSceneFile, type SceneBundle } from './sceneFile.ts';
import { storedFile } from './storedFiles.ts';
import { listEntries } from './storedScenes.ts';

const nameOf = ({ title, meshName }: Entry): string => `The recent scene "${title || meshName}"`;

async function fileOf({ name, key, size }: EntryFile): Promise<NamedFile> {
  const data = key === null ? undefined : await storedFile(key);
  return data?.size === size ? { name, data } : { name };
}

async function bundleOf(entry: Entry): Promise<SceneBundle> {
  const name = nameOf(entry);
  const { scene } = parseSceneFile(name, entry.text);
  const [mesh, ...attached] = await Promise.all(
    [entry.mesh, ...entry.attached].map((files) => Promise.all(files.map(fileOf))),
  );
  return { name, scene, mesh: mesh.flatMap(({ name, data }) => (data ? [{ name, data }] : [])), attached };
}

export async function restore(entry: Entry): Promise<void> {
  const given = { beside: [], needsOwnMesh: true };
  if (!(await openScene(entry.title || entry.meshName, () => bundleOf(entry), given, { link: entry.link }))) return;
  markAsChanged();
  continueEntry(entry);
}

async function restoreOnOpenMesh(entry: Entry): Promise<void> {
  const scene = { ...parseSceneFile(nameOf(entry), entry.text).scene, source: getScene().source };
  resetUiFor(scene);
  startScene(scene);
  continueEntry(entry);
}

/** Where the page's address has opened a mesh afresh, offers what the user had made of it. */
export async function offerEarlierWork(idBeforeReload: string | null): Promise<void> {
  const { source, title } = getScene();
  const earlier = (await listEntries()).filter(
    (entry) => entry.isEdited && entry.id !== openEntryId() && entry.meshName === sourceName(source),
  );
  const own = earlier.find(({ id }) => id === idBeforeReload);
  const entry = own ?? earlier.find((each) => title === '' || each.title === title);
  if (!entry) return;
  showMessage({
    tone: own ? 'request' : 'notice',
    text: `You have an earlier scene for ${entry.meshName}.`,
    action: { title: 'Restore it', run: () => restoreOnOpenMesh(entry).catch(showError) },
  });
}
