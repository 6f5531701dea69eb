import type { Draft } from '../build/draft.ts';
import type { Format } from '../format.ts';
import type { InputFile } from '../io/file.ts';
import { counted } from '../io/text.ts';
import { listKind, listResolver } from './collections.ts';
import { draftOf } from './draft.ts';
import { readLegacy } from './legacy.ts';
import type { Piece } from './piece.ts';
import { readXml } from './xml.ts';

const isXml = ({ head }: InputFile): boolean => /^\s*</.test(head) && head.includes('<VTKFile');

/** The files that hold data: those that the lists among them cite, or else all. */
async function dataFiles(files: readonly InputFile[], notices: string[]): Promise<readonly InputFile[]> {
  const collection = files.find((file) => listKind(file) === 'steps');
  const lists = collection ? [collection] : files.filter(listKind);
  if (lists.length === 0) return files;
  const resolve = listResolver(files);
  const cited = new Set<InputFile>();
  for (const list of lists) {
    const steps = await resolve(list);
    if (steps.length > 1) notices.push(`This is the first of the ${counted(steps.length, 'step')} of ${list.name}.`);
    for (const file of steps[0].files) if (!listKind(file)) cited.add(file);
  }
  const others = collection ? 0 : files.length - lists.length - cited.size;
  if (others > 0) notices.push(`Left out ${counted(others, 'file')} that ${lists[0].name} does not list.`);
  return [...cited];
}

async function readMesh(files: readonly InputFile[]): Promise<Draft> {
  let notices: string[] = [];
  let pieces: Piece[] = [];
  for (const file of await dataFiles(files, notices)) {
    const read = await (isXml(file) ? readXml : readLegacy)(file);
    pieces = pieces.concat(read.pieces);
    notices = notices.concat(read.notices);
  }
  return draftOf(pieces, notices);
}

export const vtk: Format = {
  name: 'vtk',
  recognise: (file) => (isXml(file) || /^\s*#\s*vtk\s+DataFile/i.test(file.head) ? 'mesh' : null),
  readMesh,
};
