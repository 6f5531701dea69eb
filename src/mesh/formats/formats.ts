import { foreignReason } from './foreign.ts';
import type { Format, Role } from './format.ts';
import { freefem } from './freefem/format.ts';
import { gmsh } from './gmsh/format.ts';
import type { InputFile } from './io/file.ts';
import { medit } from './medit/format.ts';
import { table } from './table/format.ts';
import { triangle } from './triangle/format.ts';
import { vtk } from './vtk/format.ts';

/** Asked in this order, so that those with the surest marks come first. */
export const FORMATS: readonly Format[] = [gmsh, vtk, medit, triangle, freefem, table];

export type Identified =
  | { readonly file: InputFile; readonly role: Role; readonly format: Format }
  | { readonly file: InputFile; readonly role: 'unknown'; readonly reason: string };

export function identify(file: InputFile): Identified {
  const foreign = foreignReason(file);
  if (foreign) return { file, role: 'unknown', reason: `${file.name} ${foreign}` };
  for (const format of FORMATS) {
    const role = format.recognise(file);
    if (role) return { file, role, format };
  }
  const known = 'Gmsh, Medit, FreeFEM, Triangle, TetGen, VTK and tables of numbers';
  return { file, role: 'unknown', reason: `${file.name} is in none of the formats that are read: ${known}.` };
}
