import { type Identified, identify } from './formats.ts';
import { gmsh } from './gmsh/format.ts';
import { partitionMark } from './gmsh/partitions.ts';
import { type InputFile, openFiles } from './io/file.ts';
import { splitName } from './io/paths.ts';
import type { Source } from './io/source.ts';
import { listKind, listResolver } from './vtk/collections.ts';

export interface SeriesStep {
  time: number;
  sources: Source[];
}

/** A file with those that it cites. */
interface Member {
  readonly entry: Identified;
  readonly sources: Source[];
}

/** Files whose names differ only in their last number. */
interface Family {
  readonly fieldName: string;
  readonly members: Map<number, Member>;
}

function familiesOf(members: readonly Member[]): Family[] {
  const families = new Map<string, Family>();
  for (const member of members) {
    const { stem, extension } = splitName(member.entry.file.name);
    const match = /^(.*?)(\d+(?:\.\d+)?(?:e[+-]\d+)?)(\D*)$/s.exec(stem);
    if (!match) continue;
    const [, before, number, after] = match;
    const key = `${before}/${after}/${extension}`.toLowerCase();
    const fieldName = `${before.replace(/[\s._-]+$/, '')}${after}` || 'values';
    const family = families.get(key) ?? { fieldName, members: new Map<number, Member>() };
    if (!family.members.has(Number(number))) family.members.set(Number(number), member);
    families.set(key, family);
  }
  return [...families.values()].filter((family) => family.members.size > 1);
}

async function arePartitions({ members }: Family): Promise<boolean> {
  const [first, second] = [...members.values()].map(({ entry }) => entry);
  if (![first, second].every((entry) => entry.role === 'mesh' && entry.format === gmsh)) return false;
  const mark = await partitionMark(first.file);
  return mark !== null && mark !== (await partitionMark(second.file));
}

/** Each step has its own numbered files and all the unnumbered ones. Its time is the files' number. */
async function numberedSteps(members: readonly Member[]): Promise<SeriesStep[] | null> {
  const families: Family[] = [];
  for (const family of familiesOf(members.filter(({ entry }) => entry.role === 'mesh' || entry.role === 'field'))) {
    if (!(await arePartitions(family))) families.push(family);
  }
  const numbered = new Set(families.flatMap((family) => [...family.members.values()]));
  const shared = members.filter((member) => !numbered.has(member));
  const isMesh = ({ entry }: Member): boolean => entry.role === 'mesh' || entry.role === 'companion';
  const times = [...new Set(families.flatMap((family) => [...family.members.keys()]))].sort((a, b) => a - b);
  const steps = times.flatMap((time) => {
    const own = families.flatMap(({ fieldName, members: byTime }) => {
      const member = byTime.get(time);
      // A field that takes its file's name must keep one name through the series.
      const named = (source: Source): Source => (member?.entry.role === 'field' ? { ...source, fieldName } : source);
      return member ? [{ ...member, sources: member.sources.map(named) }] : [];
    });
    const all = [...shared, ...own];
    return all.some(isMesh) ? [{ time, sources: all.flatMap((member) => member.sources) }] : [];
  });
  return steps.length > 1 ? steps : null;
}

/**
 * The steps of a time series, in order, without reading them: a .pvd with its files, or numbered files.
 * Each step's sources go to `readMesh`. Null if the files are one ordinary data set.
 */
export async function findSeries(sources: readonly Source[]): Promise<SeriesStep[] | null> {
  const files = await openFiles(sources);
  const sourceOf = new Map(files.map((file, index) => [file, sources[index]]));
  const sourcesOf = (chosen: readonly InputFile[]): Source[] => chosen.flatMap((file) => sourceOf.get(file) ?? []);
  const resolve = listResolver(files);
  const collection = files.find((file) => listKind(file) === 'steps');
  if (collection) {
    const steps = await resolve(collection);
    const inSteps = new Set(steps.flatMap((step) => step.files));
    // Field files that came along belong to every step.
    const shared = files.filter((file) => !inSteps.has(file) && identify(file).role === 'field');
    return steps.map((step) => ({ time: step.time, sources: sourcesOf([...step.files, ...shared]) }));
  }

  const pieces = new Map<InputFile, InputFile[]>();
  for (const list of files.filter(listKind)) pieces.set(list, (await resolve(list))[0].files);
  const cited = new Set([...pieces.values()].flat());
  const uncited = files.filter((file) => !cited.has(file));
  return numberedSteps(
    uncited.map((file) => ({ entry: identify(file), sources: sourcesOf([file, ...(pieces.get(file) ?? [])]) })),
  );
}
