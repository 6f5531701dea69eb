import { InputError } from '../../model/errors.ts';
import { parseFile } from '../io/cursor.ts';
import { Fault, MissingFilesError } from '../io/errors.ts';
import type { InputFile } from '../io/file.ts';
import { baseName, pathFinder } from '../io/paths.ts';
import { quoted } from '../io/text.ts';
import { nextTag } from './tags.ts';

/** Whether a file only lists others: the steps of a .pvd, or the pieces of a .pvtu or .pvtp. */
export function listKind({ head }: InputFile): 'steps' | 'pieces' | null {
  const kind = /<VTKFile\b[^>]{0,512}?\stype\s*=\s*["'](\w+)/.exec(head)?.[1] ?? '';
  if (/^Collection$/i.test(kind)) return 'steps';
  return /^P(UnstructuredGrid|PolyData)$/i.test(kind) ? 'pieces' : null;
}

function readEntries(list: InputFile): Promise<{ time: number; path: string }[]> {
  return parseFile(list, async (cursor) => {
    const entries: { time: number; path: string }[] = [];
    // A solver that is still running has not closed its .pvd yet, so the end is not required.
    for (let tag = await nextTag(cursor); tag; tag = await nextTag(cursor)) {
      const path = tag.attributes.get('file') ?? tag.attributes.get('Source');
      const time = tag.attributes.get('timestep') ?? '0';
      if (!Number.isFinite(Number(time))) throw new Fault(`the time ${quoted(time)} is not a number.`);
      if (path) entries.push({ time: Number(time), path });
    }
    if (entries.length === 0) throw new Fault('the file lists no other files.');
    return entries;
  });
}

export interface ListedStep {
  readonly time: number;
  /** With each list of pieces, its pieces too. */
  readonly files: InputFile[];
}

/** Finds the files that lists cite among those given. Throws `MissingFilesError` with all that are absent. */
export function listResolver(given: readonly InputFile[]): (list: InputFile) => Promise<ListedStep[]> {
  const find = pathFinder(given);
  return async (top) => {
    const missing = new Set<string>();
    const steps = new Map<number, Set<InputFile>>();
    const follow = async (list: InputFile, stepTime?: number): Promise<void> => {
      const folder = list.name.slice(0, list.name.length - baseName(list.name).length);
      for (const entry of await readEntries(list)) {
        const time = stepTime ?? entry.time;
        const file = find(folder + entry.path.replace(/^\.[\\/]/, ''));
        if (!file) {
          missing.add(entry.path);
          continue;
        }
        steps.set(time, (steps.get(time) ?? new Set<InputFile>()).add(file));
        const kind = listKind(file);
        if (kind === 'pieces' && listKind(list) === 'steps') await follow(file, time);
        else if (kind) throw new InputError(`${list.name} cites ${file.name}, which is only another list.`);
      }
    };
    await follow(top);
    if (missing.size > 0) throw new MissingFilesError(top.name, [...missing]);
    return [...steps].sort(([a], [b]) => a - b).map(([time, files]) => ({ time, files: [...files] }));
  };
}
