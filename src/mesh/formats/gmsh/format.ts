import { InputError } from '../../model/errors.ts';
import type { ElementList } from '../assemble/elements.ts';
import type { LabelSource, RawMesh } from '../assemble/rawMesh.ts';
import type { Format } from '../format.ts';
import { parseFile } from '../io/cursor.ts';
import type { InputFile } from '../io/file.ts';
import { readHeading } from './data.ts';
import { mayOverlap, mergeCopies, weldNodes } from './merge.ts';
import { GmshModel, type GmshTag } from './model.ts';
import { newGmshFile, nextSection, readSection, skipSection } from './sections.ts';

/** Adds a file's contents to the model, and returns its version. */
function readInto(model: GmshModel, input: InputFile): Promise<number> {
  return parseFile(input, async (cursor) => {
    const file = newGmshFile(input, cursor, model);
    for (let name = await nextSection(file); name !== null; name = await nextSection(file))
      await readSection(file, name);
    return file.version;
  });
}

/** That of the first section of values. */
function statedTime(input: InputFile): Promise<number | undefined> {
  return parseFile(input, async (cursor) => {
    const file = newGmshFile(input, cursor, new GmshModel());
    for (let name = await nextSection(file); name !== null; name = await nextSection(file)) {
      if (/^(Node|Element|ElementNode)Data$/i.test(name)) return (await readHeading(file)).time;
      await skipSection(file, name);
    }
    return undefined;
  });
}

function labellingsOf(elements: readonly ElementList<GmshTag>[], names: GmshModel['names']): LabelSource[] {
  const columns = elements.map((list) => list.tags);
  const tags = columns.flatMap((column) => column.values);
  const by = (name: string, labelsOf: (tag: GmshTag) => readonly number[], named = false): LabelSource => ({
    name,
    of: (d) => ({
      column: columns[d],
      labels: columns[d].values.map((tag) => (tag.interface ? null : labelsOf(tag).length > 0 ? labelsOf(tag) : [0])),
      names: named ? names[d] : undefined,
    }),
  });
  return [
    ...(tags.some((tag) => tag.physicals.length > 0) ? [by('Physical group', (tag) => tag.physicals, true)] : []),
    by('Geometric entity', (tag) => [tag.entity]),
    ...(tags.some((tag) => tag.partitions.length > 0) ? [by('Partition', (tag) => tag.partitions)] : []),
  ];
}

/** Several files are the partitions of one mesh, or copies of it that carry fields. */
async function readMesh(files: readonly InputFile[]): Promise<RawMesh> {
  const model = new GmshModel();
  const names = files.map((file) => file.name).join(', ');
  let [version, mostNodes] = [0, 0];
  for (const file of files) {
    const before = model.nodeIds.length;
    version = await readInto(model, file);
    mostNodes = Math.max(mostNodes, model.nodeIds.length - before);
  }
  const { q, vertexIds } = weldNodes(model, names);
  const partitioned = model.elements.some(({ tags }) => tags.values.some((tag) => tag.partitions.length > 0));
  if (!partitioned && q.length > 3 * mostNodes) {
    throw new InputError(`${names} are not the partitions of one mesh. Open them one at a time.`);
  }
  const elements = model.elements.map((list) =>
    model.elementSections > 1 || (version < 4 && mayOverlap(list)) ? mergeCopies(model, list) : list,
  );
  const labellings = labellingsOf(elements, model.names);
  const { fields, notices } = model;
  if (labellings[0].name !== 'Physical group' && model.names.some((named) => named.size > 0)) {
    notices.push('The file names physical groups but puts no element in them, so geometric entities are the labels.');
  }
  return { q, vertexIds, elements, labellings, fields, notices };
}

export const gmsh: Format = {
  name: 'gmsh',
  recognise({ head }) {
    if (!/^\s*\$(MeshFormat|NOD|Comments?)\b/i.test(head) && !/^\s*\$MeshFormat\b/im.test(head)) return null;
    if (/\$(NOD|(Parametric)?Nodes)\s+(?!0\s)/i.test(head)) return 'mesh';
    return /\$(InterpolationScheme|(Node|Element|ElementNode)Data)\b/i.test(head) ? 'field' : 'mesh';
  },
  readMesh,
  statedTime,
  async readFields(file) {
    const model = new GmshModel();
    await readInto(model, file);
    return model;
  },
};
