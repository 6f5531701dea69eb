import { componentNames } from '../fields/components.ts';
import { cornerReader } from '../fields/interpolate.ts';
import type { Field, Values } from '../model/field.ts';
import { type Ids, idAt, type Mesh } from '../model/mesh.ts';
import type { ByteWriter } from './bytes.ts';
import { nameGiver, printable } from './contents.ts';

/** The numbers that vertices and simplices have in the file; null for a dimension that is not written. */
export interface Tags {
  readonly nodes: Ids;
  readonly elements: readonly (Ids | null)[];
}

const SECTIONS = { points: 'NodeData', cells: 'ElementData', corners: 'ElementNodeData' };
const AXES = ['x', 'y', 'z'];

/** Gmsh has no escape for a quote, and reads 255 bytes of a name at most. */
export function gmshName(name: string): string {
  const plain = printable(name).replaceAll('"', "'");
  return plain.slice(0, new TextEncoder().encodeInto(plain, new Uint8Array(240)).read);
}

/**
 * Gmsh shows scalars, 3-vectors and 3 × 3 tensors. A view lists, for each of its components,
 * the field's component or −1 for zero. A field with any other components becomes one scalar view per component.
 */
function viewsOf({ name, steps, componentNames: given }: Field): { name: string; picks: number[] }[] {
  const { components } = steps[0].values;
  if (components === 1) return [{ name, picks: [0] }];
  const names = componentNames({ components, componentNames: given });
  const find = (wanted: string): number => names.findIndex((known) => known.toLowerCase() === wanted);
  const vector = AXES.map(find);
  const tensor = AXES.flatMap((i) => AXES.map((j) => (find(i + j) < 0 ? find(j + i) : find(i + j))));
  const picks = [vector, tensor].find((layout) => names.every((_, k) => layout.includes(k)));
  return picks ? [{ name, picks }] : names.map((component, k) => ({ name: `${name}.${component}`, picks: [k] }));
}

/** Calls `visit` for each vertex or simplex with all its values. Gmsh marks a missing value by leaving its row out. */
function visitRows(
  mesh: Mesh,
  tags: Tags,
  values: Values,
  picks: readonly number[],
  visit: (tag: number, row: Float64Array) => void,
): void {
  const scan = (
    ids: Ids,
    count: number,
    corners: number,
    read: (i: number, corner: number, k: number) => number,
  ): void => {
    const row = new Float64Array(corners * picks.length);
    for (let i = 0; i < count; i++) {
      let complete = true;
      for (let at = 0, corner = 0; corner < corners; corner++) {
        for (const k of picks) {
          row[at] = k < 0 ? 0 : read(i, corner, k);
          if (Number.isNaN(row[at++])) complete = false;
        }
      }
      if (complete) visit(idAt(ids, i), row);
    }
  };
  if (values.on === 'points') {
    scan(tags.nodes, mesh.nq, 1, (vertex, _, k) => values.data[vertex * values.components + k]);
    return;
  }
  tags.elements.forEach((ids, d) => {
    if (ids !== null) scan(ids, mesh.cells[d].count, values.on === 'cells' ? 1 : d + 1, cornerReader(mesh, values, d));
  });
}

export function writeFields(out: ByteWriter, mesh: Mesh, tags: Tags, notices: string[]): void {
  const unique = nameGiver();
  for (const field of mesh.fields) {
    for (const { name: wanted, picks } of viewsOf(field)) {
      const name = unique(gmshName(wanted));
      let written = 0;
      for (const { time, values } of field.steps) {
        let rows = 0;
        visitRows(mesh, tags, values, picks, () => rows++);
        if (rows === 0) continue;
        out.text(`$${SECTIONS[values.on]}\n1\n"${name}"\n1\n${time}\n3\n${written++}\n${picks.length}\n${rows}\n`);
        visitRows(mesh, tags, values, picks, (tag, row) => {
          out.i32(tag);
          if (values.on === 'corners') out.i32(row.length / picks.length);
          for (let i = 0; i < row.length; i++) out.f64(row[i]);
        });
        out.text(`\n$End${SECTIONS[values.on]}\n`);
      }
      if (written === 0) notices.push(`${wanted} has no value here and is left out.`);
      else if (name !== field.name) notices.push(`${field.name} is written as ${name}.`);
    }
  }
}
