import type { Group } from './mesh.ts';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** The toolbox's symbol for groups of dimension `d` in a mesh of dimension `top`: Ω, Γ, ∂Γ, ∂²Γ and so on. */
export function groupSymbol(top: number, d: number): string {
  const depth = top - d;
  if (depth < 3) return ['Ω', 'Γ', '∂Γ'][depth];
  return `∂${[...String(depth - 1)].map((digit) => SUPERSCRIPTS[Number(digit)]).join('')}Γ`;
}

/** For example `Ω1 steel`. */
export function groupTitle(top: number, group: Pick<Group, 'd' | 'label' | 'name'>): string {
  return `${groupSymbol(top, group.d)}${group.label} ${group.name}`.trimEnd();
}

const SIMPLEX_NAMES = [
  ['point', 'points'],
  ['segment', 'segments'],
  ['triangle', 'triangles'],
  ['tetrahedron', 'tetrahedra'],
];

export function simplexName(d: number, count: number): string {
  return (SIMPLEX_NAMES[d] ?? [`${d}-simplex`, `${d}-simplices`])[count === 1 ? 0 : 1];
}

export function measureName(d: number): string {
  return ['count', 'length', 'area'][d] ?? 'volume';
}

/** The labelling that tells the pieces of a parallel run apart. */
export const PIECE_LABELLING = 'Piece of the file';

/** The derived groups: the outside of the mesh, and the faces where cells touch without sharing their vertices. */
export const BOUNDARY = 'boundary';
export const SEAMS = 'seams';

export const isSeams = ({ derived, name }: Pick<Group, 'derived' | 'name'>): boolean => derived && name === SEAMS;

/** What the window calls the boundary that a file gives no label. */
export const NO_LABEL = 'no label';
