import { InputError } from '../../model/errors.ts';
import { trimmed } from '../../model/grow.ts';
import type { Ids } from '../../model/mesh.ts';
import { ElementList } from '../assemble/elements.ts';
import { hashOf, IdList } from '../assemble/ids.ts';
import type { GmshModel, GmshTag } from './model.ts';

/**
 * Drops the later copies of nodes that share a tag, as the files of a partitioned mesh repeat them.
 * Elements already cite the first copy.
 */
export function weldNodes(model: GmshModel, name: string): { q: Float64Array; vertexIds: Ids } {
  const { q, nodeIds } = model;
  const index = model.nodeIndex();
  if (index.repeated === null) return { q: trimmed(q, 3 * nodeIds.length), vertexIds: nodeIds.ids() };
  const kept = new IdList();
  const moved = new Uint32Array(nodeIds.length);
  for (let node = 0; node < nodeIds.length; node++) {
    const id = nodeIds.at(node);
    const first = index.find(id);
    if (first === node) {
      moved[node] = kept.length;
      q.copyWithin(3 * kept.length, 3 * node, 3 * node + 3);
      kept.push(id);
    } else if (!samePoint(q, 3 * moved[first], 3 * node)) {
      throw new InputError(
        `${name}: node ${id} is given two positions. Files opened together must be parts of one mesh.`,
      );
    }
  }
  for (const { nodes, used } of model.elements) for (let i = 0; i < used; i++) nodes[i] = moved[nodes[i]];
  return { q: trimmed(q, 3 * kept.length), vertexIds: kept.ids() };
}

/** Allows for the digits that a text file drops. */
function samePoint(q: Float64Array, a: number, b: number): boolean {
  const size = Math.hypot(q[a], q[a + 1], q[a + 2]);
  return Math.hypot(q[a] - q[b], q[a + 1] - q[b + 1], q[a + 2] - q[b + 2]) <= 1e-12 * size;
}

/** Per element, the first one of the same kind, entity and nodes in any order; null if all differ. */
function firstCopies(list: ElementList<GmshTag>): Uint32Array | null {
  const { count, nodes, kinds, tags } = list;
  const starts = new Uint32Array(count);
  const first = new Uint32Array(count);
  const slots = new Uint32Array(2 ** Math.ceil(Math.log2(1.5 * count)));
  const mask = slots.length - 1;
  const same = (a: number, b: number, size: number): boolean => {
    for (let i = 0; i < size; i++) {
      let j = 0;
      while (j < size && nodes[starts[b] + j] !== nodes[starts[a] + i]) j++;
      if (j === size) return false;
    }
    return kinds.codes[a] === kinds.codes[b] && tags.at(a).entity === tags.at(b).entity;
  };
  let found = false;
  for (let element = 0, at = 0; element < count; element++) {
    const { size } = kinds.at(element);
    starts[element] = at;
    let hash = tags.at(element).entity | 0;
    for (const end = at + size; at < end; at++) hash = (hash + hashOf(nodes[at])) | 0;
    let slot = hashOf(hash) & mask;
    while (slots[slot] !== 0 && !same(element, slots[slot] - 1, size)) slot = (slot + 1) & mask;
    if (slots[slot] === 0) slots[slot] = element + 1;
    else found = true;
    first[element] = slots[slot] - 1;
  }
  return found ? first : null;
}

/** Whether some entity's elements differ in their groups, which is how versions 1 and 2 write overlapping groups. */
export function mayOverlap({ tags }: ElementList<GmshTag>): boolean {
  const groupings = new Set(tags.values.map(({ entity, physicals }) => `${entity} ${physicals}`));
  return groupings.size > new Set(tags.values.map(({ entity }) => entity)).size;
}

/** Stores once each element that is listed several times: in all the groups of its copies, and under all their ids. */
export function mergeCopies(model: GmshModel, list: ElementList<GmshTag>): ElementList<GmshTag> {
  const first = list.count > 1 ? firstCopies(list) : null;
  if (!first) return list;
  const merged = new ElementList<GmshTag>();
  merged.nodes = list.nodes;
  const tags: GmshTag[] = [];
  const unions = new Map<GmshTag, Map<GmshTag, GmshTag>>();
  const unite = (a: GmshTag, b: GmshTag): GmshTag => {
    const known = unions.get(a) ?? new Map<GmshTag, GmshTag>();
    const union = known.get(b) ?? model.tag(a.entity, [...a.physicals, ...b.physicals], a.partitions, a.interface);
    unions.set(a, known.set(b, union));
    return union;
  };
  const moved = new Uint32Array(list.count);
  for (let element = 0, at = 0; element < list.count; element++) {
    const kind = list.kinds.at(element);
    const id = list.ids.at(element);
    if (first[element] === element) {
      moved[element] = tags.push(list.tags.at(element)) - 1;
      merged.nodes.copyWithin(merged.used, at, at + kind.size);
      merged.used += kind.size;
      merged.kinds.push(kind);
      merged.ids.push(id);
    } else {
      const kept = moved[first[element]];
      tags[kept] = unite(tags[kept], list.tags.at(element));
      if (id !== merged.ids.at(kept)) {
        merged.aliases.ids.push(id);
        merged.aliases.elements.push(kept);
      }
    }
    at += kind.size;
  }
  for (const tag of tags) merged.tags.push(tag);
  merged.reduced = Math.min(list.reduced, merged.count);
  return merged;
}
