import { InputError } from '../../model/errors.ts';
import type { RawMesh } from '../assemble/rawMesh.ts';
import type { Format } from '../format.ts';
import { MissingFilesError } from '../io/errors.ts';
import type { InputFile } from '../io/file.ts';
import { counted } from '../io/text.ts';
import { listKind, listResolver } from './collections.ts';
import { readLegacy } from './legacy.ts';
import type { Piece } from './piece.ts';
import { rawMeshOf } from './rawMesh.ts';
import { readXml } from './xml.ts';

const isXml = ({ head }: InputFile): boolean => /^\s*</.test(head) && head.includes('<VTKFile');

/** The files that hold data: those that the lists among them cite, or else all. */
async function dataFiles(files: readonly InputFile[], notices: string[]): Promise<readonly InputFile[]> {
  const lists = files.filter(listKind);
  if (lists.length === 0) return files;
  const resolve = listResolver(files);
  const cited = new Set<InputFile>();
  for (const list of lists) {
    if (listKind(list) === 'steps')
      throw new InputError(`${list.name} lists the files of a series. Open it with those alone.`);
    const entries = await resolve(list);
    const missing = entries.flatMap((entry) => entry.missing);
    if (missing.length > 0) throw new MissingFilesError(list.name, missing);
    for (const file of entries.flatMap((entry) => entry.files)) cited.add(file);
  }
  const others = files.length - lists.length - cited.size;
  if (others > 0) notices.push(`Left out ${counted(others, 'file')} that ${lists[0].name} does not list.`);
  return [...cited];
}

async function readMesh(files: readonly InputFile[]): Promise<RawMesh> {
  let notices: string[] = [];
  let pieces: Piece[] = [];
  let time: number | undefined;
  for (const file of await dataFiles(files, notices)) {
    const read = await (isXml(file) ? readXml : readLegacy)(file);
    time ??= read.time;
    pieces = pieces.concat(read.pieces);
    notices = notices.concat(read.notices);
  }
  return { ...rawMeshOf(pieces, notices), time };
}

export const vtk: Format = {
  name: 'vtk',
  recognise: (file) => (isXml(file) || listKind(file) || /^\s*#\s*vtk\s+DataFile/i.test(file.head) ? 'mesh' : null),
  readMesh,
  statedTime: async (file) => (await (isXml(file) ? readXml : readLegacy)(file, true)).time,
};
