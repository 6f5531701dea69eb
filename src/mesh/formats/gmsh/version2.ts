import type { ElementType } from '../assemble/elements.ts';
import type { IdIndex } from '../assemble/ids.ts';
import { addElements, NOT_FINITE, readVertices, unknownVertex } from '../assemble/rows.ts';
import { Fault } from '../io/errors.ts';
import { BLOCK, type RowLayout, repeat } from '../io/numbers.ts';
import { gmshType } from './elementTypes.ts';
import { type GmshFile, type GmshModel, type GmshTag, startPayload } from './model.ts';

// Nodes and elements of MSH 1.0 and 2.x.

function startNodes(file: GmshFile): { count: number; layout: RowLayout; start: number } {
  const layout: RowLayout = ['i32', ...repeat(file.realType, 3)];
  const count = file.text.count('nodes', layout);
  startPayload(file);
  return { count, layout, start: file.model.reserveNodes(count) };
}

export function readNodes(file: GmshFile): Promise<void> {
  const { count, layout, start } = startNodes(file);
  return readVertices(file.numbers, { count, layout, dim: 3, ids: file.model.nodeIds }, file.model.q, start);
}

export function readParametricNodes(file: GmshFile): Promise<void> {
  const { count, start } = startNodes(file);
  const { numbers, model, realType } = file;
  return numbers.cursor.each(count, (node) => {
    model.nodeIds.push(numbers.int());
    const at = 3 * (start + node);
    numbers.run(realType, model.q, at, 3);
    if (!model.q.subarray(at, at + 3).every(Number.isFinite)) throw new Fault(NOT_FINITE);
    const d = numbers.int();
    numbers.int();
    // Only curves and surfaces have parameters here.
    for (let k = 0; k < d && d < 3; k++) numbers.real(realType);
  });
}

/** Adds rows of an id, tags and nodes. Neighbouring rows mostly have the same tags, which are then not looked up. */
class ElementRowReader {
  readonly row = new Float64Array(2 * BLOCK + 8);
  private readonly model: GmshModel;
  private readonly vertices: IdIndex;
  private left: number;
  private lastTags: number[] = [];
  private lastTag: GmshTag;

  constructor(model: GmshModel, count: number) {
    this.model = model;
    this.vertices = model.nodeIndex();
    this.left = count;
    this.lastTag = model.tag(0, []);
  }

  private tagAt(from: number, count: number): GmshTag {
    const { row, lastTags } = this;
    let same = count === lastTags.length;
    for (let i = 0; same && i < count; i++) same = row[from + i] === lastTags[i];
    if (same) return this.lastTag;
    this.lastTags = Array.from(row.subarray(from, from + count));
    const [physical = 0, entity = 0, partitionCount = 0, ...partitions] = this.lastTags;
    // Negative partitions are those where the element is a ghost.
    const owners = partitions.filter((partition, i) => i < partitionCount && partition > 0);
    this.lastTag = this.model.tag(entity, [physical], owners);
    return this.lastTag;
  }

  add(type: ElementType, tagsAt: number, tagCount: number, nodesAt = tagsAt + tagCount): void {
    const { d, size } = type.kind;
    const list = this.model.elements[d];
    // Volumes come last, so what is left tells how many there are.
    if (d === 3 && list.count === 0) list.reserve(this.left * size);
    this.left--;
    const bad = addElements(list, type, this.vertices, this.row, nodesAt);
    if (bad >= 0) throw new Fault(unknownVertex(this.row[bad]));
    list.ids.push(this.row[0]);
    list.tags.push(this.tagAt(tagsAt, tagCount));
  }
}

function checkTagCount(count: number): number {
  if (count >>> 0 !== count || count > BLOCK) throw new Fault(`an element cannot have ${count} tags.`);
  return count;
}

export function readElements(file: GmshFile): Promise<void> {
  const { numbers, text, model, version } = file;
  const count = text.count('elements', repeat('i32', 4));
  startPayload(file);
  const rows = new ElementRowReader(model, count);
  const { row } = rows;

  const readVersion1 = (): void => {
    text.run('i32', row, 0, 5);
    const type = gmshType(row[1]);
    if (row[4] !== type.width) throw new Fault(`an element of type ${row[1]} has ${type.width} nodes, not ${row[4]}.`);
    text.run('i32', row, 5, type.width);
    rows.add(type, 2, 2, 5);
  };
  const readText = (): void => {
    text.run('i32', row, 0, 3);
    const type = gmshType(row[1]);
    const tagCount = checkTagCount(row[2]);
    text.run('i32', row, 3, tagCount + type.width);
    rows.add(type, 3, tagCount);
  };
  // Binary elements come in runs, headed by their type, their number and their number of tags.
  const run = new Float64Array(3);
  const readBinary = (index: number): void => {
    if (run[1] === 0) numbers.run('i32', run, 0, 3);
    if (run[1] < 1 || run[1] > count - index) throw new Fault(`a run of ${run[1]} elements does not fit the section.`);
    run[1]--;
    const type = gmshType(run[0]);
    const tagCount = checkTagCount(run[2]);
    numbers.run('i32', row, 0, 1 + tagCount + type.width);
    rows.add(type, 1, tagCount);
  };
  if (numbers !== text) return text.cursor.each(count, readBinary);
  return text.cursor.each(count, version < 2 ? readVersion1 : readText);
}
