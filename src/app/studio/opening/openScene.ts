import type { SceneBundle } from '../../../scene/file/sceneFile.ts';
import { mainMesh } from '../../../scene/lookup.ts';
import { listNames, namesOf } from '../../../scene/sourceName.ts';
import type { Unfinished } from '../Drops.ts';
import type { Plan, Progress, Setback } from '../plan.ts';
import type { Studio } from '../studio.ts';
import { type Circumstances, type Lack, planScene } from './planScene.ts';

/** Words for what a scene lacks, and the way to go on. */
function requestFor(
  { lacks, names, hosts = [] }: Lack,
  name: string,
  retry: (more: Partial<Circumstances>) => void,
): Setback {
  const them = names.length === 1 ? 'it' : 'them';
  const needs = (what: string): string => `${name} needs ${what} ${listNames(names)}. Drop ${them} here.`;
  if (lacks === 'mesh') return { message: needs(names.length === 1 ? 'its mesh,' : 'the files'), missing: names };
  if (lacks === 'fields') {
    const action = { title: 'Open without', run: () => retry({ mayLackFields: true }) };
    return { message: needs('the values in'), missing: names, action };
  }
  return {
    message: `${name} takes ${listNames(names)} from ${hosts.join(' and ')}. Nothing is fetched unless you agree; you can also drop ${them} here.`,
    missing: names,
    action: { title: 'Download', run: () => retry({ mayContact: true }) },
  };
}

/** Opens a scene, or asks for what it lacks. `read` runs as part of the load, which `extras` adds to. */
export async function openScene(
  studio: Studio,
  name: string,
  read: (progress: Progress) => Promise<SceneBundle>,
  given: Circumstances,
  extras: Partial<Plan> = {},
): Promise<boolean> {
  let unfinished: Unfinished | undefined;
  let ownFiles: string[] = [];
  const outcome = await studio.loader.load(name, async (progress) => {
    const bundle = await read(progress);
    const retry = (more: Partial<Circumstances>): Promise<boolean> =>
      openScene(studio, name, async () => bundle, { ...given, ...more }, extras);
    unfinished = { received: given.beside, resume: (beside) => retry({ beside }) };
    const plan = await planScene(studio, bundle, given, progress);
    if ('lacks' in plan) return requestFor(plan, name, retry);
    if (plan.isStandIn) ownFiles = namesOf(mainMesh(bundle.scene).source);
    return { ...plan, ...extras };
  });
  if (outcome === 'opened' && unfinished && ownFiles.length > 0) studio.drops.awaitFiles(ownFiles, unfinished);
  return studio.drops.conclude(outcome, unfinished);
}
