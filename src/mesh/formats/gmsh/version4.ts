import { readIds, readNumberedElements } from '../assemble/numbered.ts';
import { readVertices } from '../assemble/rows.ts';
import { Fault } from '../io/errors.ts';
import { type NumberType, type RowLayout, repeat } from '../io/numbers.ts';
import { grouped } from '../io/text.ts';
import { gmshType } from './elementTypes.ts';
import { entityKey, type GmshFile, startPayload } from './model.ts';

// Entities, nodes and elements of MSH 4.0 and 4.1.

function tagType({ version, sizeType }: GmshFile): NumberType {
  return version < 4.1 ? 'i32' : sizeType;
}

function readTags({ numbers, sizeType }: GmshFile): Promise<number[]> {
  return numbers.list(numbers.count('tags', ['i32'], sizeType), 'i32');
}

/** Reads a dimension and an entity's tag, which 4.0 gives in the other order. */
function readEntity({ numbers, version }: GmshFile): { d: number; entity: number } {
  const [first, second] = [numbers.int(), numbers.int()];
  return version < 4.1 ? { d: second, entity: first } : { d: first, entity: second };
}

/**
 * 4.0 counts in C's `unsigned long`, which has four bytes on Windows whatever the header says.
 * The first section's counts are small, so with eight bytes every other word of them is zero.
 */
function startSection(file: GmshFile): void {
  startPayload(file);
  const { view, pos, end } = file.text.cursor;
  if (file.version >= 4.1 || file.numbers === file.text || file.entities.size > 0 || pos + 16 > end) return;
  const [a, b, c, d] = [0, 4, 8, 12].map((at) => view.getUint32(pos + at));
  if (file.model.nodeIds.length === 0 && (a !== 0 || c !== 0) && (b !== 0 || d !== 0)) file.sizeType = 'u32';
}

export async function readEntities(file: GmshFile, partitioned = false): Promise<void> {
  const { numbers, model, entities } = file;
  startSection(file);
  if (partitioned) {
    numbers.int(file.sizeType);
    const ghosts = await numbers.list(2 * numbers.count('ghost entities', ['i32', 'i32'], file.sizeType), 'i32');
    for (let i = 0; i < ghosts.length; i += 2) file.ghostEntities.add(ghosts[i]);
  }
  const counts = [0, 1, 2, 3].map(() => numbers.count('entities', repeat('i32', 5), file.sizeType));
  for (const [d, count] of counts.entries()) {
    for (let i = 0; i < count; i++) {
      const tag = numbers.int();
      const parent = partitioned ? { d: numbers.int(), entity: numbers.int() } : { d, entity: tag };
      const partitions = partitioned ? await readTags(file) : [];
      await numbers.list(d === 0 && file.version >= 4.1 ? 3 : 6, 'f64');
      const physicals = await readTags(file);
      if (d > 0) await readTags(file);
      // An interface inherits the physical numbers of its parent, which mean something else in its own dimension.
      const inside = parent.d > d;
      entities.set(entityKey(d, tag), model.tag(parent.entity, inside ? [] : physicals, partitions, inside));
    }
  }
}

interface Block {
  d: number;
  entity: number;
  /** The element type, or for nodes whether they are parametric. */
  kind: number;
  count: number;
  /** How many rows this block and the later ones have. */
  left: number;
}

async function eachBlock(
  file: GmshFile,
  what: string,
  row: RowLayout,
  read: (block: Block) => Promise<void>,
): Promise<void> {
  const { numbers } = file;
  startSection(file);
  const blocks = numbers.count('blocks', repeat('i32', 4), file.sizeType);
  const total = numbers.count(what, row, file.sizeType);
  if (file.version >= 4.1) await numbers.list(2, file.sizeType);
  for (let block = 0, done = 0; block < blocks; block++) {
    await numbers.cursor.ready();
    const { d, entity } = readEntity(file);
    if (d < 0 || d > 3) throw new Fault(`a block of ${what} has dimension ${d}.`);
    const kind = numbers.int();
    const count = numbers.count(what, row, file.sizeType);
    await read({ d, entity, kind, count, left: Math.max(count, total - done) });
    done += count;
    if (block === blocks - 1 && done !== total) {
      file.model.notices.push(`${file.name} announces ${grouped(total)} ${what} but holds ${grouped(done)}.`);
    }
  }
}

export function readNodes(file: GmshFile): Promise<void> {
  const { numbers, model, version } = file;
  const ids = model.nodeIds;
  return eachBlock(file, 'nodes', ['i32', 'f64', 'f64', 'f64'], async ({ d, kind, count, left }) => {
    const start = model.reserveNodes(left);
    const reals = repeat('f64', kind ? 3 + d : 3);
    if (version < 4.1) return readVertices(numbers, { count, layout: ['i32', ...reals], dim: 3, ids }, model.q, start);
    await readIds(numbers, count, tagType(file), ids);
    return readVertices(numbers, { count, layout: reals, dim: 3 }, model.q, start);
  });
}

export function readElements(file: GmshFile): Promise<void> {
  const { numbers, model, entities } = file;
  const vertices = model.nodeIndex();
  return eachBlock(file, 'elements', ['i32', 'i32'], async ({ d, entity, kind, count, left }) => {
    if (count === 0) return;
    const type = gmshType(kind);
    const layout = repeat(tagType(file), 1 + type.width);
    const rowBytes = numbers.rowBytes(layout);
    numbers.cursor.plausible(count, 'elements', rowBytes);
    const declared = entities.get(entityKey(d, entity));
    if (!declared && file.ghostEntities.has(entity)) return numbers.table(count, layout, () => {});

    const list = model.elements[type.kind.d];
    // Volumes come last, so what is left tells how many there are.
    const expected = d === 3 && list.count === 0 ? Math.min(left, Math.floor(numbers.cursor.size / rowBytes)) : count;
    list.reserve(expected * type.kind.size);
    list.tags.push(declared ?? model.tag(entity, []), count);
    await readNumberedElements(numbers, { count, layout, type }, vertices, list);
  });
}
