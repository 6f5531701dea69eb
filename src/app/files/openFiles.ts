import type { Source } from '../../mesh/formats/read.ts';
import { MeshWorker } from '../../workers/client.ts';
import { ask, replaceInput, settled, useLive } from '../engine/live.ts';
import { load, loadFinished, useLoading } from '../engine/load.ts';
import { showField } from '../scene/fieldActions.ts';
import { getScene, useSceneStore } from '../scene/store.ts';
import { clearMessages, showError, showMessage, showNotice } from '../shell/messages.ts';
import { sourceName } from './sourceName.ts';

// Decides what dropped or chosen files mean: a new mesh, a new version of the open one, more of a set, or fields.

/** The files of a data set that still lacks some. */
let waiting: { sources: readonly Source[]; missing: readonly string[] } | null = null;
let latestDrop = 0;

const baseName = (name: string): string => name.replace(/.*[\\/]/, '').toLowerCase();
const stemOf = (name: string): string => baseName(name).replace(/\.[^.]+(\.gz)?$/, '');

/** In a worker of its own, since the open mesh's may be busy. */
async function rolesOf(sources: readonly Source[]): Promise<Set<string>> {
  const worker = new MeshWorker();
  try {
    return new Set(await worker.call((api) => api.classify(sources)));
  } catch {
    // Reading the files will say what is wrong with them.
    return new Set();
  } finally {
    worker.stop();
  }
}

function openSources(): readonly Source[] {
  const { input } = useLive.getState();
  return input?.kind === 'files' ? input.sources : [];
}

function joined(old: readonly Source[], added: readonly Source[]): Source[] {
  return [...old.filter((each) => !added.some(({ name }) => baseName(name) === baseName(each.name))), ...added];
}

async function openMesh(sources: readonly Source[], keepsScene: boolean): Promise<void> {
  const source = { kind: 'files' as const, names: sources.map(({ name }) => name) };
  const input = { kind: 'files' as const, sources, attached: [] };
  const outcome = await load({
    name: sourceName(source),
    source,
    input: () => input,
    scene: keepsScene ? 'keep' : undefined,
  });
  if (outcome === 'cancelled') return;
  waiting = outcome !== 'opened' && outcome.missing ? { sources, missing: outcome.missing } : null;
  if (outcome !== 'opened') showMessage({ tone: waiting ? 'request' : 'error', text: outcome.message });
  else if (keepsScene) {
    const action = { title: 'Start afresh', run: () => void openMesh(sources, false) };
    showMessage({
      tone: 'notice',
      text: `Opened ${sourceName(source)} with the layers, colours and camera that you had.`,
      action,
    });
  }
}

async function attachFields(sources: readonly Source[]): Promise<void> {
  await loadFinished();
  const { input } = useLive.getState();
  if (!input) return openMesh(sources, false);
  const answer = await ask(async (api) => await api.attach(sources));
  if (!Array.isArray(answer)) return showError(answer.message);
  replaceInput({ ...input, attached: [...input.attached, sources] });
  await settled();
  clearMessages();
  if (answer.length > 0) showField(answer[0]);
  showNotice(
    answer.length > 0 ? `Added to the mesh: ${answer.join(', ')}.` : `${sources[0].name} holds no field for this mesh.`,
  );
}

export async function openFiles(sources: readonly Source[], { keepsScene = false } = {}): Promise<void> {
  if (sources.length === 0) return;
  const drop = ++latestDrop;
  const { scene, past } = useSceneStore.getState();
  const roles = scene || waiting || useLoading.getState().loading ? await rolesOf(sources) : new Set<string>();
  const areAll = (role: string): boolean => roles.size === 1 && roles.has(role);
  const sharesStem = (others: readonly Source[]): boolean =>
    sources.every(({ name }) => others.some((other) => stemOf(other.name) === stemOf(name)));

  const awaited = waiting?.missing.map(baseName) ?? [];
  if (
    waiting &&
    (sources.some(({ name }) => awaited.includes(baseName(name))) ||
      (areAll('companion') && sharesStem(waiting.sources)))
  ) {
    return openMesh(joined(waiting.sources, sources), keepsScene);
  }
  if (areAll('field')) return attachFields(sources);
  if (areAll('companion')) {
    // Files dropped one after another in haste: the one before may still be loading.
    if (useLoading.getState().loading) return loadFinished().then(() => openFiles(sources, { keepsScene }));
    if (sharesStem(openSources())) return openMesh(joined(openSources(), sources), past.length > 0);
  }
  if (drop !== latestDrop) return;
  const namesIn = (each: readonly Source[]): string => String(each.map(({ name }) => name).sort());
  const isNewVersion =
    scene !== null && getScene().source.kind === 'files' && namesIn(sources) === namesIn(openSources());
  return openMesh(sources, keepsScene || isNewVersion);
}
