import { drawnPoints, truePoints } from '../../mesh/analysis/drawnSpace.ts';
import type { Streamlines } from '../../mesh/analysis/streamlines.ts';
import type { Vec3 } from '../../mesh/model/mesh.ts';
import type { Patch } from '../../mesh/model/patch.ts';
import { addScaled, distance, norm, pointAt, subtract, unit } from '../../mesh/model/vec3.ts';
import { stretched } from '../../mesh/view/projection.ts';
import type { Bounds } from '../protocol.ts';

/** As shares of the mesh's radius in the picture. */
const TANGENT_LENGTH = 0.055;
const CHORD_LENGTH = 0.07;
/** A stretch of line that is this much longer than its chord would have the arrow stick out of it. */
const TOO_BENT = 1.03;

interface Arrowhead {
  /** The arrow ends where this segment does. */
  readonly segment: number;
  readonly tail: Vec3;
}

type TracedLine = Streamlines['lines'][number];
type EndOf = (segment: number, end: 0 | 1) => Vec3;

function tangentHead({ first, count }: TracedLine, endOf: EndOf, length: number): Arrowhead {
  const segment = first + (count >> 1);
  const tip = endOf(segment, 1);
  return { segment, tail: addScaled(tip, unit(subtract(endOf(segment, 0), tip)), length) };
}

/** On the first stretch that is straight enough, from the middle of the line on. */
function chordHead({ first, count }: TracedLine, endOf: EndOf, length: number): Arrowhead | null {
  for (let segment = first + (count >> 1); segment < first + count; segment += 1 + (count >> 5)) {
    let [from, way] = [segment + 1, 0];
    while (from > first && way < length) way += distance(endOf(--from, 0), endOf(from, 1));
    const tail = endOf(from, 0);
    if (way >= length && way < TOO_BENT * distance(tail, endOf(segment, 1))) return { segment, tail };
  }
  return null;
}

function drawnRadius({ min, max, radius }: Bounds, stretch: Vec3): number {
  const diagonal = subtract(max, min);
  return radius * (norm(stretched(diagonal, stretch)) / norm(diagonal) || 1);
}

/** A short arrow for each line that is drawn at `q`: along its middle segment, or `asChords` between two of its points. */
export function arrowheadsOf(
  traced: Streamlines,
  q: Float64Array,
  bounds: Bounds,
  asChords: boolean,
  stretch: Vec3,
): Patch {
  const { vertices, values, parent } = traced;
  const length = drawnRadius(bounds, stretch) * (asChords ? CHORD_LENGTH : TANGENT_LENGTH);
  const drawn = drawnPoints(q, stretch);
  const endOf: EndOf = (segment, end) => pointAt(drawn, vertices[2 * segment + end]);
  const heads = traced.lines
    .filter((line) => line.length > 2 * length)
    .flatMap((line) => (asChords ? chordHead : tangentHead)(line, endOf, length) ?? []);
  const tips = heads.map(({ segment }) => vertices[2 * segment + 1]);
  return {
    ...traced,
    count: heads.length,
    nq: 2 * heads.length,
    q: truePoints(Float64Array.from(heads.flatMap(({ segment, tail }) => [...tail, ...endOf(segment, 1)])), stretch),
    vertices: Uint32Array.from({ length: 2 * heads.length }, (_, vertex) => vertex),
    values: values && Float64Array.from(tips.flatMap((tip) => [values[tip], values[tip]])),
    parent: Uint32Array.from(heads, ({ segment }) => parent[segment]),
  };
}
