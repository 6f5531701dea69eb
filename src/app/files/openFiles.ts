import type { Source } from '../../mesh/formats/read.ts';
import { reportFailure, useLive } from '../engine/live.ts';
import { load, loadFinished, type Plan, useLoading } from '../engine/load.ts';
import { getSummary } from '../engine/results.ts';
import { readScene, separateScenes } from '../persist/readScene.ts';
import { useSceneStore } from '../scene/store.ts';
import type { Message } from '../shell/messages.ts';
import { attachFields } from './attachFields.ts';
import { awaitFiles, conclude, getAwaited } from './awaited.ts';
import { openScene } from './openScene.ts';
import { listNames } from './sourceName.ts';
import {
  among,
  attachedBesides,
  filesPlan,
  isMeshPart,
  joined,
  namesIn,
  openSources,
  rolesOf,
  shareStem,
  without,
} from './sources.ts';

// Decides what dropped or chosen files mean: a scene, a new mesh, a new version of the open one, more of a set, or fields.

/** The fields of the old version that the new one does not bring along. Those of a series belong to its steps. */
async function fieldsToCarry(sources: readonly Source[]): Promise<Source[][]> {
  const rest = getSummary().times.length > 1 ? [] : without(openSources(), sources);
  const roles = await rolesOf(rest);
  return [...rest.filter((_, at) => roles[at] === 'field').map((file) => [file]), ...attachedBesides(sources)];
}

async function newVersionPlan(sources: readonly Source[]): Promise<Plan> {
  const extraFields = await fieldsToCarry(sources);
  const carried =
    extraFields.length > 0 ? ` The values in ${listNames(namesIn(extraFields.flat()))} stay where they fit.` : '';
  const message: Message = {
    tone: 'notice',
    text: `Opened ${listNames(namesIn(sources))} with the layers, colours and camera that you had.${carried}`,
    action: { title: 'Start afresh', run: () => void openMesh(sources, false) },
  };
  return { ...filesPlan(sources), scene: 'keep', extraFields, message };
}

async function openMesh(sources: readonly Source[], keepsScene: boolean): Promise<boolean> {
  const outcome = await load(listNames(namesIn(sources)), () =>
    keepsScene ? newVersionPlan(sources) : filesPlan(sources),
  );
  const isOpen = conclude(outcome, { held: sources, resume: (all) => openMesh(all, keepsScene) });
  // A series opens without some of its steps, and takes them if they are dropped later.
  const missing = isOpen ? getSummary().missing : [];
  if (missing.length > 0) awaitFiles(missing, { held: sources, resume: (all) => openMesh(all, true) });
  return isOpen;
}

function openSceneFile([file, ...skipped]: readonly Source[], beside: readonly Source[]): Promise<boolean> {
  const text = `Opened ${file.name}, and left out ${listNames(namesIn(skipped))}: one scene opens at a time.`;
  const extras: Partial<Plan> = skipped.length > 0 ? { message: { tone: 'notice', text } } : {};
  return openScene(file.name, ({ signal }) => readScene(file, signal), { beside }, extras);
}

/** Files that add to those before them, once it is known how those ended. */
function follow(sources: readonly Source[], areFields: boolean): Promise<unknown> {
  const awaited = getAwaited();
  const { input } = useLive.getState();
  const belongsToAwaited =
    awaited && (sources.some(among(awaited.missing)) || (areFields ? !input : shareStem(sources, awaited.held)));
  if (belongsToAwaited) return awaited.resume(joined(awaited.held, sources));
  if (areFields && input) return attachFields(sources);
  if (!shareStem(sources, openSources())) return openMesh(sources, false);
  return openMesh(joined(openSources(), sources), useSceneStore.getState().past.length > 0);
}

/** The last drop that began something of its own, and the end of all that has followed it. */
let leader: { readonly sources: readonly Source[]; done: Promise<unknown> } = { sources: [], done: Promise.resolve() };

function lead(sources: readonly Source[], opening: Promise<boolean>): void {
  leader = { sources, done: opening.catch(reportFailure) };
}

function followLeader(sources: readonly Source[], areFields: boolean): void {
  const followed = leader;
  followed.done = followed.done
    .then(loadFinished)
    .then(() => (leader === followed ? follow(sources, areFields) : null))
    .catch(reportFailure);
}

async function decide(dropped: readonly Source[], keepsScene: boolean): Promise<void> {
  const { scenes, others: sources } = await separateScenes(dropped);
  if (scenes.length > 0) return lead(sources, openSceneFile(scenes, sources));
  const isLoading = useLoading.getState().loading !== null;
  const awaited = getAwaited();
  if (!useLive.getState().input && !awaited && !isLoading) return lead(sources, openMesh(sources, false));
  if (awaited && sources.some(among(awaited.missing))) return followLeader(sources, false);

  const roles = await rolesOf(sources);
  const parts = sources.filter((_, at) => isMeshPart(roles[at]));
  if (parts.length === 0 && roles.includes('field')) return followLeader(sources, true);
  const sets = isLoading ? [leader.sources] : [awaited?.held ?? [], openSources()];
  const extendsSet = sets.some((set) => shareStem(parts, set) && !parts.some(among(namesIn(set))));
  if (roles.includes('companion') && !roles.includes('mesh') && extendsSet) return followLeader(sources, false);
  const isNewVersion = parts.some(among(namesIn(openSources())));
  lead(sources, openMesh(sources, keepsScene || isNewVersion));
}

/** Drops are judged in their order, however long it takes to look into each. */
let deciding = Promise.resolve();

export function openFiles(sources: readonly Source[], { keepsScene = false } = {}): void {
  if (sources.length > 0) deciding = deciding.then(() => decide(sources, keepsScene)).catch(reportFailure);
}
