import { withRoom } from '../../model/grow.ts';
import { elementLists } from '../assemble/elements.ts';
import { IdIndex, IdList } from '../assemble/ids.ts';
import type { Matrix } from '../fields/layout.ts';
import type { FieldRows } from '../fields/rows.ts';
import { Fault } from '../io/errors.ts';
import type { Numbers, NumberType } from '../io/numbers.ts';
import type { TextNumbers } from '../io/textNumbers.ts';

/**
 * An `$InterpolationScheme`. By Gmsh's number for a type of cell, it holds the coefficients of each basis function
 * and the exponents of each monomial.
 */
export type Scheme = Map<number, { coefficients: Matrix; exponents: Matrix }>;

/** What Gmsh says of an element. Equal tags are one object: see `GmshModel.tag`. */
export interface GmshTag {
  readonly entity: number;
  readonly physicals: readonly number[];
  readonly partitions: readonly number[];
  /** True on the interfaces that partitioning adds inside an entity of higher dimension. */
  readonly interface: boolean;
}

/** The contents of one Gmsh file, or of the several files of a partitioned mesh. */
export class GmshModel {
  q = new Float64Array(0);
  readonly nodeIds = new IdList();
  readonly elements = elementLists<GmshTag>();
  /** By dimension, then by physical number. */
  readonly names = Array.from({ length: 4 }, () => new Map<number, string>());
  /** Several files, or views appended to one, may each list the same elements. */
  elementSections = 0;
  readonly fields: FieldRows[] = [];
  readonly notices: string[] = [];
  private readonly tags = new Map<string, GmshTag>();
  private index: { of: number; index: IdIndex } | null = null;

  tag(entity: number, physicals: readonly number[], partitions: readonly number[] = [], isInterface = false): GmshTag {
    // A negative physical number only reverses the orientation, and zero stands for none.
    const groups = [...new Set(physicals.map(Math.abs))].filter((label) => label !== 0).sort((a, b) => a - b);
    const key = `${entity} ${groups} ${partitions} ${isInterface}`;
    let tag = this.tags.get(key);
    if (!tag) {
      const bad = [entity, ...groups, ...partitions].find((label) => !Number.isSafeInteger(label));
      if (bad !== undefined) throw new Fault(`the tag ${bad} is not a whole number.`);
      tag = { entity, physicals: groups, partitions, interface: isInterface };
      this.tags.set(key, tag);
    }
    return tag;
  }

  /** Makes room for more nodes, and returns the index of the first. */
  reserveNodes(count: number): number {
    this.q = withRoom(this.q, 3 * (this.nodeIds.length + count));
    return this.nodeIds.length;
  }

  nodeIndex(): IdIndex {
    const { length } = this.nodeIds;
    if (this.index?.of !== length) this.index = { of: length, index: new IdIndex(this.nodeIds.ids(), length) };
    return this.index.index;
  }
}

/** The state of reading one file. */
export interface GmshFile {
  readonly name: string;
  readonly fieldName: string;
  readonly model: GmshModel;
  readonly text: TextNumbers;
  /** `text` itself, unless the file is binary. */
  numbers: Numbers;
  version: number;
  /** The type of counts in version 4, and of tags too from 4.1 on. */
  sizeType: NumberType;
  realType: NumberType;
  /** By `entityKey`. */
  readonly entities: Map<string, GmshTag>;
  readonly ghostEntities: Set<number>;
  readonly schemes: Map<string, Scheme>;
}

export function entityKey(d: number, tag: number): string {
  return `${d} ${tag}`;
}

/** Moves to the data after a line of text. In a binary file it starts after exactly one line ending. */
export function startPayload({ numbers, text }: GmshFile): void {
  if (numbers !== text) text.cursor.skipLine();
}

/** A string on a line of its own, without its quotes. */
export function readString({ text: { cursor } }: GmshFile): string {
  if (cursor.peek() < 0) cursor.truncated('a name');
  return unquoted(cursor.line());
}

export function unquoted(text: string): string {
  return /^"(.*)"/s.exec(text)?.[1] ?? text;
}
