import { tagLabels } from '../assemble/rawMesh.ts';
import type { FieldFile } from '../fields/rows.ts';
import { type Format, onlyFile } from '../format.ts';
import { parseFile } from '../io/cursor.ts';
import type { InputFile } from '../io/file.ts';
import { splitName } from '../io/paths.ts';
import { type Known, MeditContents } from './sections.ts';
import { isBinaryMedit, meditStream } from './stream.ts';

async function readContents(file: InputFile): Promise<MeditContents> {
  const known: Known = { nq: null, orderings: new Map() };
  const read = (): Promise<MeditContents> =>
    parseFile(file, (cursor) => new MeditContents(meditStream(cursor, file.head), known).read());
  const contents = await read();
  known.nq ??= 0;
  return contents.premature ? read() : contents;
}

/** Solutions have no names: they take the file's, numbered if there are several. */
function fieldsOf(file: InputFile, { solutions, skipped }: MeditContents): FieldFile {
  const fields = solutions.map((solution, i) => ({
    ...solution,
    file: file.name,
    name: solutions.length > 1 ? `${file.fieldName}_${i + 1}` : file.fieldName,
  }));
  const listed = [...skipped].slice(0, 12).join(', ');
  return { fields, notices: skipped.size > 0 ? [`Skipped in ${file.name}: ${listed}.`] : [] };
}

/** The first section of a binary file follows its version and dimension, whose size depends on the version. */
function startsWithSolution(head: string): boolean {
  const byteAt = (word: number): number => head.charCodeAt(4 * word + (head[0] === '\0' ? 3 : 0));
  const code = byteAt(byteAt(1) < 3 ? 5 : 6);
  return code >= 62 && code <= 68;
}

export const medit: Format = {
  name: 'medit',
  recognise({ name, head }) {
    if (isBinaryMedit(head))
      return startsWithSolution(head) || /^solb?$/.test(splitName(name).extension) ? 'field' : 'mesh';
    const text = head.replace(/#.*/g, '').trimStart();
    if (!/^(MeshVersionFormatted|Dimension\s+\d)/i.test(text)) return null;
    return /\b(HO)?SolAt/i.test(text) && !/\bVertices\b/i.test(text) ? 'field' : 'mesh';
  },
  async readMesh(files) {
    const file = onlyFile(files);
    const contents = await readContents(file);
    const { q, elements } = contents;
    return { q, vertexIds: 1, elements, labellings: [tagLabels('Reference', elements)], ...fieldsOf(file, contents) };
  },
  readFields: async (file) => fieldsOf(file, await readContents(file)),
};
