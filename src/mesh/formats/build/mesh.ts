import { InputError } from '../../model/errors.ts';
import type { Labelling, Mesh } from '../../model/mesh.ts';
import { counted } from '../io/text.ts';
import { derivedBoundary } from './boundary.ts';
import type { Draft, LabelSource } from './draft.ts';
import { labelCells } from './groups.ts';
import { type Geometry, splitElements } from './split.ts';

/** The fewest axes that hold every non-zero coordinate. */
function flatDimension(q: Float64Array): number {
  for (let axis = 2; axis > 0; axis--) {
    for (let i = axis; i < q.length; i += 3) if (q[i] !== 0) return axis + 1;
  }
  return 1;
}

function labellingOf(
  source: LabelSource,
  geometry: readonly Geometry[],
  boundary: ReturnType<typeof derivedBoundary>,
): Labelling {
  return {
    name: source.name,
    build() {
      const labelled = geometry.map((cells, d) =>
        d === boundary?.cells.d ? { cells: boundary.cells, groups: [boundary.group] } : labelCells(cells, source.of(d)),
      );
      return { cells: labelled.map(({ cells }) => cells), groups: labelled.reverse().flatMap(({ groups }) => groups) };
    },
  };
}

/** Splits and groups a file's elements. Its fields are attached afterwards, as those of any other file are. */
export function buildMesh(draft: Draft, name: string): Mesh {
  const { q, vertexIds, elements } = draft;
  const nq = q.length / 3;
  const d = elements.findLastIndex((list) => list.count > 0);
  if (d < 0) {
    const advice = draft.notices.length > 0 ? draft.notices.join(' ') : 'Mesh the geometry, then export it again.';
    throw new InputError(`${name} holds ${counted(nq, 'vertex', 'vertices')} but no elements. ${advice}`);
  }
  const geometry = elements.slice(0, d + 1).map((list, k) => splitElements(list, k, k === d ? q : null));
  const boundary = d > 0 && geometry[d - 1].count === 0 ? derivedBoundary(geometry[d], nq) : null;
  const labellings = draft.labellings.map((source) => labellingOf(source, geometry, boundary));

  const notices = [...draft.notices];
  const reduced = elements.reduce((sum, list) => sum + list.reduced, 0);
  if (reduced > 0) notices.push(`Only the corners of ${counted(reduced, 'high-order element')} are used.`);
  return {
    dim: Math.max(d, flatDimension(q)),
    d,
    nq,
    q,
    vertexIds,
    ...labellings[0].build(),
    labelling: labellings[0].name,
    labellings,
    fields: [],
    notices,
  };
}
