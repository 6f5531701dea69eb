import { type NamedFile, parseSceneFile, type SceneBundle } from '../../scene/file/sceneFile.ts';
import { mainMesh, withSource } from '../../scene/lookup.ts';
import { sourceName } from '../../scene/sourceName.ts';
import { openScene } from '../studio/opening/openScene.ts';
import type { Studio } from '../studio/studio.ts';
import type { Autosave } from './Autosave.ts';
import type { Entry, EntryFile } from './entry.ts';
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

export async function restore(studio: Studio, autosave: Autosave, entry: Entry): Promise<void> {
  const given = { beside: [], needsOwnMesh: true };
  if (!(await openScene(studio, entry.title || entry.meshName, () => bundleOf(entry), given, { link: entry.link })))
    return;
  studio.loader.linkedScene = null;
  autosave.continueEntry(entry);
}

async function restoreOnOpenMesh(studio: Studio, autosave: Autosave, entry: Entry): Promise<void> {
  const scene = withSource(parseSceneFile(nameOf(entry), entry.text).scene, mainMesh(studio.history.scene).source);
  studio.ui.resetFor(scene);
  studio.history.start(scene);
  autosave.continueEntry(entry);
}

/** Where the page's address has opened a mesh afresh, offers what the user had made of it. */
export async function offerEarlierWork(
  studio: Studio,
  autosave: Autosave,
  idBeforeReload: string | null,
): Promise<void> {
  const { title } = studio.history.scene;
  const { source } = mainMesh(studio.history.scene);
  const earlier = (await listEntries()).filter(
    (entry) => entry.isEdited && entry.id !== autosave.openEntryId && entry.meshName === sourceName(source),
  );
  const own = earlier.find(({ id }) => id === idBeforeReload);
  const entry = own ?? earlier.find((each) => title === '' || each.title === title);
  if (!entry) return;
  studio.messages.show({
    tone: own ? 'request' : 'notice',
    text: `You have an earlier scene for ${entry.meshName}.`,
    action: {
      title: 'Restore it',
      run: () => restoreOnOpenMesh(studio, autosave, entry).catch(studio.messages.showError),
    },
  });
}
