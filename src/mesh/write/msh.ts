import { type Group, type Ids, idAt, type Mesh, type Simplices } from '../model/mesh.ts';
import { ByteWriter, type Written } from './bytes.ts';
import { cellsToWrite, withoutSeams } from './contents.ts';
import { gmshName, type Tags, writeFields } from './mshFields.ts';

const ELEMENT_TYPES = [15, 1, 2, 4];

/** The simplices of one part: Gmsh gives groups to entities, not to elements. */
interface Entity {
  readonly cells: Simplices;
  readonly tag: number;
  readonly simplices: Uint32Array;
  readonly physicals: number[];
}

const isTag = (id: number): boolean => id >= 1 && id === (id | 0);

/** The file's own numbers serve if they are distinct, positive and of 32 bits. */
function areTags(lists: readonly { ids: Ids | null; count: number }[]): boolean {
  const all = new Int32Array(lists.reduce((sum, { count }) => sum + count, 0));
  let filled = 0;
  for (const { ids, count } of lists) {
    for (let i = 0; i < count; i++) {
      if (ids === null || !isTag(idAt(ids, i))) return false;
      all[filled++] = idAt(ids, i);
    }
  }
  return all.sort().every((tag, i) => i === 0 || tag !== all[i - 1]);
}

function tagsOf(mesh: Mesh, blocks: readonly Simplices[], notices: string[]): Tags {
  const keepsNodes = areTags([{ ids: mesh.vertexIds, count: mesh.nq }]);
  const keepsElements = areTags(
    blocks.map(({ element, elementIds, count }) => ({ ids: element ? null : elementIds, count })),
  );
  if (!keepsNodes) notices.push('Vertices are numbered afresh, from 1.');
  if (!keepsElements) notices.push('Elements are numbered afresh, from 1.');
  const firstTag = (d: number): number => blocks.reduce((tag, cells) => tag + (cells.d > d ? cells.count : 0), 1);
  return {
    nodes: keepsNodes ? mesh.vertexIds : 1,
    elements: mesh.cells.map((cells) =>
      blocks.includes(cells) ? (keepsElements ? cells.elementIds : firstTag(cells.d)) : null,
    ),
  };
}

/** Physical numbers are positive; any other label takes the first free number, and its old one as a name. */
function physicalGroups(groups: readonly Group[], notices: string[]): Group[] {
  const taken = new Set(groups.map(({ d, label }) => `${d} ${label}`));
  let free = 1;
  return groups.map((group) => {
    if (isTag(group.label)) return group;
    while (taken.has(`${group.d} ${free}`)) free++;
    notices.push(
      `Gmsh has no physical group ${group.label}, so that label of dimension ${group.d} is written as ${free}.`,
    );
    return { ...group, label: free++, name: group.name || `label ${group.label}` };
  });
}

function entitiesOf(cells: Simplices, groups: readonly Group[]): Entity[] {
  const { d, count, part, partCount } = cells;
  const sizes = new Uint32Array(partCount);
  for (let simplex = 0; simplex < count; simplex++) sizes[part[simplex]]++;
  const entities = Array.from(
    sizes,
    (size, i): Entity => ({ cells, tag: i + 1, simplices: new Uint32Array(size), physicals: [] }),
  );
  for (let simplex = count - 1; simplex >= 0; simplex--)
    entities[part[simplex]].simplices[--sizes[part[simplex]]] = simplex;
  for (const group of groups)
    if (group.d === d) for (const own of group.parts) entities[own].physicals.push(group.label);
  return entities.filter(({ simplices }) => simplices.length > 0);
}

function boxOf({ q }: Mesh, { cells: { d, vertices }, simplices }: Entity): Float64Array {
  const box = new Float64Array(6).fill(Infinity, 0, 3).fill(-Infinity, 3);
  for (let i = 0; i < simplices.length; i++) {
    for (let corner = simplices[i] * (d + 1), end = corner + d; corner <= end; corner++) {
      for (let k = 0; k < 3; k++) {
        const x = q[3 * vertices[corner] + k];
        if (x < box[k]) box[k] = x;
        if (x > box[k + 3]) box[k + 3] = x;
      }
    }
  }
  return box;
}

function writeEntities(out: ByteWriter, mesh: Mesh, entities: readonly Entity[]): void {
  for (let d = 0; d <= 3; d++) out.u64(entities.filter(({ cells }) => cells.d === d).length);
  for (const entity of entities) {
    const isPoint = entity.cells.d === 0;
    out.i32(entity.tag);
    for (const x of boxOf(mesh, entity).subarray(0, isPoint ? 3 : 6)) out.f64(x);
    out.u64(entity.physicals.length);
    for (const label of entity.physicals) out.i32(label);
    if (!isPoint) out.u64(0);
  }
}

/** The counts that open `$Nodes` and `$Elements`. */
function writeTotals(out: ByteWriter, blocks: number, lists: readonly { ids: Ids; count: number }[]): void {
  let [total, min, max] = [0, Infinity, 0];
  for (const { ids, count } of lists) {
    total += count;
    for (let i = 0; i < count; i++) {
      min = Math.min(min, idAt(ids, i));
      max = Math.max(max, idAt(ids, i));
    }
  }
  for (const number of [blocks, total, min, max]) out.u64(number);
}

function writeNodes(out: ByteWriter, { nq, q }: Mesh, holder: Entity, ids: Ids): void {
  writeTotals(out, 1, [{ ids, count: nq }]);
  for (const number of [holder.cells.d, holder.tag, 0]) out.i32(number);
  out.u64(nq);
  for (let vertex = 0; vertex < nq; vertex++) out.u64(idAt(ids, vertex));
  for (let i = 0; i < 3 * nq; i++) out.f64(q[i]);
}

function writeElements(out: ByteWriter, mesh: Mesh, entities: readonly Entity[], { nodes, elements }: Tags): void {
  writeTotals(
    out,
    entities.length,
    elements.flatMap((ids, d) => (ids === null ? [] : [{ ids, count: mesh.cells[d].count }])),
  );
  for (const { cells, tag, simplices } of entities) {
    const { d, vertices } = cells;
    const ids = elements[d] ?? 1;
    for (const number of [d, tag, ELEMENT_TYPES[d]]) out.i32(number);
    out.u64(simplices.length);
    for (let i = 0; i < simplices.length; i++) {
      out.u64(idAt(ids, simplices[i]));
      for (let k = 0; k <= d; k++) out.u64(idAt(nodes, vertices[simplices[i] * (d + 1) + k]));
    }
  }
}

/** Gmsh's MSH 4.1, in binary, with the labels as named physical groups and every step of every field. */
export function writeMsh(whole: Mesh): Written {
  const mesh = withoutSeams(whole);
  const notices: string[] = [];
  const blocks = cellsToWrite(mesh, notices);
  const tags = tagsOf(mesh, blocks, notices);
  const groups = physicalGroups(
    mesh.groups.filter(({ d }) => tags.elements[d] !== null),
    notices,
  );
  const entities = blocks.toReversed().flatMap((cells) => entitiesOf(cells, groups));
  const names = groups.filter(({ name }) => name).map(({ d, label, name }) => `${d} ${label} "${gmshName(name)}"`);
  const out = new ByteWriter();
  const section = (name: string, write: () => void): void => {
    out.text(`$${name}\n`);
    write();
    out.text(`\n$End${name}\n`);
  };
  section('MeshFormat', () => {
    out.text('4.1 1 8\n');
    out.i32(1);
  });
  if (names.length > 0) section('PhysicalNames', () => out.text([names.length, ...names].join('\n')));
  section('Entities', () => writeEntities(out, mesh, entities));
  section('Nodes', () => writeNodes(out, mesh, entities[entities.length - 1], tags.nodes));
  section('Elements', () => writeElements(out, mesh, entities, tags));
  writeFields(out, mesh, tags, notices);
  return { parts: out.finish(), notices };
}
