import { parseFile } from '../io/cursor.ts';
import type { InputFile } from '../io/file.ts';
import { GmshModel, startPayload } from './model.ts';
import { newGmshFile, nextSection, readSection, skipSection } from './sections.ts';

/**
 * Text that differs between the files of a partitioned mesh, but not between steps of a series that each hold all the
 * partitions; null for a file without partitions. Nodes and elements are not parsed.
 */
export function partitionMark(input: InputFile): Promise<string | null> {
  return parseFile(input, async (cursor) => {
    const file = newGmshFile(input, cursor, new GmshModel());
    for (let name = await nextSection(file); name !== null; name = await nextSection(file)) {
      if (/^MeshFormat$/i.test(name)) await readSection(file, name);
      else if (/^PartitionedEntities$/i.test(name)) {
        await readSection(file, name);
        return [...file.entities.keys()].join();
      } else if (/^Nodes$/i.test(name) && file.version >= 4) return null;
      else if (/^Elements$/i.test(name)) {
        if (file.text.int() === 0) return null;
        startPayload(file);
        // Text has the id first; binary has it after the header of the run. Both then go on with the tags.
        const start = await file.numbers.list(cursor.binary ? 4 : 3, 'i32');
        const tags = await file.numbers.list(Math.min(Math.max(0, start[2] | 0), 4), 'i32');
        return tags[2] > 0 ? `${start[cursor.binary ? 3 : 0]} ${tags[3]}` : null;
      } else await skipSection(file, name);
    }
    return null;
  });
}
