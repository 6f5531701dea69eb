import { load, type Plan, type Progress, type Setback } from '../engine/load.ts';
import type { SceneBundle } from '../persist/sceneFile.ts';
import { awaitFiles, conclude, type Unfinished } from './awaited.ts';
import { type Circumstances, type Lack, planScene } from './planScene.ts';
import { listNames, namesOf } from './sourceName.ts';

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
  name: string,
  read: (progress: Progress) => Promise<SceneBundle>,
  given: Circumstances,
  extras: Partial<Plan> = {},
): Promise<boolean> {
  let unfinished: Unfinished | undefined;
  let ownFiles: string[] = [];
  const outcome = await load(name, async (progress) => {
    const bundle = await read(progress);
    const retry = (more: Partial<Circumstances>): Promise<boolean> =>
      openScene(name, async () => bundle, { ...given, ...more }, extras);
    unfinished = { held: given.beside, resume: (beside) => retry({ beside }) };
    const plan = await planScene(bundle, given, progress);
    if ('lacks' in plan) return requestFor(plan, name, retry);
    if (plan.isStandIn) ownFiles = namesOf(bundle.scene.source);
    return { ...plan, ...extras };
  });
  if (outcome === 'opened' && unfinished && ownFiles.length > 0) awaitFiles(ownFiles, unfinished);
  return conclude(outcome, unfinished);
}
