import { z } from 'zod';

// What autosave keeps of a scene, and for how long.

/** A larger mesh is not copied: its scene is kept, and asks for the files. */
export const MOST_STORED_MB = 500;
const BUDGET_MB = 1000;
const MOST_EDITED = 20;
const MOST_VIEWED = 5;

const fileSchema = z.object({
  name: z.string(),
  size: z.number(),
  /** In the store of files; null for one that is not kept. */
  key: z.string().nullable(),
});

export const entrySchema = z.object({
  id: z.string(),
  title: z.string(),
  meshName: z.string(),
  savedAt: z.number().min(0).max(8.64e15),
  layers: z.number(),
  isEdited: z.boolean(),
  /** As a scene file, so that it is checked and migrated like one. */
  text: z.string(),
  link: z.array(z.string()).optional(),
  mesh: z.array(fileSchema),
  attached: z.array(z.array(fileSchema)),
});

export type Entry = z.infer<typeof entrySchema>;
export type EntryFile = z.infer<typeof fileSchema>;

const filesOf = ({ mesh, attached }: Entry): EntryFile[] => [...mesh, ...attached.flat()];

/**
 * Of entries listed newest first, those to keep. Scenes that were only looked at are counted apart, so that browsing
 * never pushes out work; one that is open in some tab always stays.
 */
export function entriesToKeep(entries: readonly Entry[], openIds: ReadonlySet<string>): Entry[] {
  const seen = new Set<string>();
  let [edited, viewed] = [0, 0];
  return entries.filter((entry) => {
    const likeness = JSON.stringify([entry.title, entry.meshName, entry.link, filesOf(entry).map(({ size }) => size)]);
    const isRepeat = seen.has(likeness);
    seen.add(likeness);
    const hasPlace = entry.isEdited ? ++edited <= MOST_EDITED : !isRepeat && ++viewed <= MOST_VIEWED;
    return hasPlace || openIds.has(entry.id);
  });
}

/** The keys of the files that fit the budget: those of open scenes, then of edited ones, then of the rest. */
export function filesToKeep(entries: readonly Entry[], openIds: ReadonlySet<string>): Set<string> {
  const rank = (entry: Entry): number => (openIds.has(entry.id) ? 0 : entry.isEdited ? 1 : 2);
  const kept = new Set<string>();
  let room = BUDGET_MB * 1e6;
  for (const entry of entries.toSorted((a, b) => rank(a) - rank(b))) {
    const added = filesOf(entry).flatMap(({ key, size }) => (key === null || kept.has(key) ? [] : [{ key, size }]));
    const bytes = added.reduce((sum, { size }) => sum + size, 0);
    if (bytes > room && rank(entry) > 0) continue;
    room -= bytes;
    for (const { key } of added) kept.add(key);
  }
  return kept;
}
