import { readScene, separateScenes } from '../../../scene/file/readScene.ts';
import type { Scene } from '../../../scene/schema.ts';
import { listNames, namesInUrls } from '../../../scene/sourceName.ts';
import type { Plan, Progress, Setback } from '../plan.ts';
import type { Studio } from '../studio.ts';
import { addressBeside, fetchFiles, webAddress } from './fetchFiles.ts';
import { planScene } from './planScene.ts';
import { filesPlan } from './sources.ts';

/** A .pvd may list .pvtu files, which list their pieces. */
const DEEPEST_LIST = 2;

/** Of the files that others cite, some may be missing: the reader knows whether it can do without them. */
async function planUrls(
  studio: Studio,
  named: readonly string[],
  cited: ReadonlySet<string>,
  progress: Progress,
): Promise<Plan | Setback> {
  const wanted = [...new Set([...named, ...cited])];
  const names = namesInUrls(wanted);
  const sources = await fetchFiles(wanted, progress, { names, optional: cited });
  const found = new Set(sources.map(({ name }) => name));
  const urls = wanted.filter((_, at) => found.has(names[at]));
  const { scenes, others } = await separateScenes(sources);
  if (scenes.length === 0) return { ...filesPlan(sources), source: { kind: 'urls', urls } };
  if (scenes.length > 1) return { message: 'A link can open one scene, and this one names several.' };
  const address = urls[sources.indexOf(scenes[0])];
  const plan = await planScene(
    studio,
    await readScene(scenes[0], progress.signal),
    { beside: others, address },
    progress,
  );
  return 'lacks' in plan ? { message: `${scenes[0].name} lacks ${listNames(plan.names)}.` } : plan;
}

/**
 * Opens a scene file, or the files of a data set, by their addresses; files that these cite are fetched from beside
 * the first. `scene` is shown in place of what they would show.
 */
export async function openUrls(studio: Studio, urls: readonly string[], scene?: Scene): Promise<boolean> {
  const cited = new Set<string>();
  for (let depth = 0; ; depth++) {
    const outcome = await studio.loader.load(listNames(namesInUrls(urls)), async (progress) => {
      const link = urls.map((url) => webAddress(url));
      const plan = await planUrls(studio, link, cited, progress);
      return 'input' in plan ? { ...plan, link, scene: scene ?? plan.scene } : plan;
    });
    if (typeof outcome === 'string' || !outcome.missing || depth === DEEPEST_LIST)
      return studio.drops.conclude(outcome);
    for (const path of outcome.missing) cited.add(addressBeside(webAddress(urls[0]), path));
  }
}
