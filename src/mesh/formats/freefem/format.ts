import { InputError } from '../../model/errors.ts';
import { elementLists, elementType } from '../assemble/elements.ts';
import { IdIndex } from '../assemble/ids.ts';
import { SIMPLICES } from '../assemble/kinds.ts';
import { type RawMesh, tagLabels } from '../assemble/rawMesh.ts';
import { readLabelledElements, readVertices } from '../assemble/rows.ts';
import { type Format, onlyFile } from '../format.ts';
import { type Cursor, parseFile } from '../io/cursor.ts';
import { Fault } from '../io/errors.ts';
import type { InputFile } from '../io/file.ts';
import { repeat } from '../io/numbers.ts';
import { splitName } from '../io/paths.ts';
import { TextNumbers } from '../io/textNumbers.ts';

interface Kind {
  readonly dim: number;
  readonly d: number;
}

/** Plane, volume, surface and curve meshes have the same header; only their rows differ. */
const KINDS: readonly Kind[] = [
  { dim: 2, d: 2 },
  { dim: 3, d: 3 },
  { dim: 3, d: 2 },
  { dim: 3, d: 1 },
];

async function parse(cursor: Cursor, { dim, d }: Kind): Promise<RawMesh> {
  const text = new TextNumbers(cursor);
  const vertexLayout = repeat('f64', dim + 1);
  const nq = text.count('vertices', vertexLayout);
  const blocks = [d, d - 1].map((k) => {
    const layout = repeat('i32', k + 2);
    return { count: text.count('elements', layout), layout, type: elementType(SIMPLICES[k]) };
  });
  const q = new Float64Array(3 * nq);
  await readVertices(text, { count: nq, layout: vertexLayout, dim }, q);
  const elements = elementLists();
  for (const block of blocks) await readLabelledElements(text, block, new IdIndex(1, nq), elements);
  if ((await cursor.next()) >= 0 && text.countAhead(false) > 0) {
    throw new Fault('more numbers follow than the first line announces.');
  }
  return { q, vertexIds: 1, elements, labellings: [tagLabels('Label', elements)], fields: [], notices: [] };
}

/** The kind that uses up exactly the file's numbers. Line breaks only suggest which to try first. */
async function readMesh(files: readonly InputFile[]): Promise<RawMesh> {
  const file = onlyFile(files);
  const firstRow = file.head.trimStart().split(/[\r\n]+/, 2)[1] ?? '';
  const width = firstRow.trim().split(/\s+/).length;
  let refusal: InputError | undefined;
  for (const kind of KINDS.toSorted((a, b) => Number(b.dim + 1 === width) - Number(a.dim + 1 === width))) {
    try {
      return await parseFile(file, (cursor) => parse(cursor, kind));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusal ??= error;
    }
  }
  throw refusal;
}

export const freefem: Format = {
  name: 'freefem',
  recognise({ name, head }) {
    const start = head.trimStart().slice(0, 256);
    if (splitName(name).extension === 'msh') return /^\d+\s+\d+\s+\d+\s/.test(start) ? 'mesh' : null;
    // Under another name it could be a table of three columns, unless some row is longer.
    const plausible = /^([3-9]|[1-9]\d+)[ \t]+[1-9]\d*[ \t]+\d+[ \t]*[\r\n]/.test(start);
    if (!plausible) return null;
    const widths = head
      .split(/[\r\n]+/)
      .slice(1, -1)
      .map((line) => line.trim().split(/\s+/).length);
    return widths.some((width) => width > 3) ? 'mesh' : null;
  },
  readMesh,
};
