import type { Ids } from '../../model/mesh.ts';
import type { FieldRows } from '../fields/rows.ts';
import type { Column } from './column.ts';
import type { ElementList } from './elements.ts';

/** The labels of one dimension's elements. */
export interface ElementLabels {
  readonly column: Pick<Column<unknown>, 'codes' | 'sizes' | 'length'>;
  /** By the column's code, the labels of its elements; null for the interfaces that partitioning adds. */
  readonly labels: readonly (readonly number[] | null)[];
  readonly names?: ReadonlyMap<number, string>;
}

export interface LabelSource {
  readonly name: string;
  of(d: number): ElementLabels;
}

/** What a reader hands over: a file's contents, before splitting and grouping. */
export interface RawMesh {
  /** Three coordinates per vertex. */
  readonly q: Float64Array;
  readonly vertexIds: Ids;
  readonly elements: readonly ElementList<unknown>[];
  /** The first is the one that the mesh opens with. */
  readonly labellings: readonly LabelSource[];
  readonly fields: readonly FieldRows[];
  readonly notices: readonly string[];
  /** The time that the file states for all its values. */
  readonly time?: number;
}

/** The labelling that gives each element the one number that it has in a column. */
export function numberLabels(name: string, columnOf: (d: number) => Column<number>): LabelSource {
  return {
    name,
    of(d) {
      const column = columnOf(d);
      return { column, labels: column.values.map((label) => [label]) };
    },
  };
}

/** The labelling by the elements' own tags. It holds on to nothing else of the lists. */
export function tagLabels(name: string, elements: readonly ElementList[]): LabelSource {
  const columns = elements.map((list) => list.tags);
  return numberLabels(name, (d) => columns[d]);
}
