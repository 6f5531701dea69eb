import { hcl } from 'd3-color';
import { type PairCache, rememberPair } from '../mesh/spatial/memo.ts';
import type { GroupSummary, Summary } from '../workers/protocol.ts';
import type { SceneMesh } from './schema.ts';
import type { Colour } from './values.ts';

export const HIGHLIGHT_COLOUR: Colour = '#ff2d87';

// biome-ignore format: a table
const LABEL_COLOURS: Colour[] = [
  '#5b9bd8', '#f4a24c', '#68bb70', '#e9686a', '#a884d6', '#4fc1c0', '#efd156', '#ee93bf', '#b0836a',
  '#3a66b0', '#b6cf5a', '#d4682a', '#2f8f6b', '#b8467e', '#93cdf2', '#7459b5', '#c79c2c', '#8896a8',
];

const GOLDEN_ANGLE = 137.508;

export function defaultGroupColour(index: number): Colour {
  return LABEL_COLOURS[index] ?? (hcl(index * GOLDEN_ANGLE, 46, 56 + 11 * (index % 3)).formatHex() as Colour);
}

const known: PairCache<readonly Colour[]> = new WeakMap();

/** The colour of each of the mesh's groups. It is the same array while none changes, which spares the GPU an upload. */
export function groupColours(groups: Summary['groups'], chosen: SceneMesh['colours']): readonly Colour[] {
  return rememberPair(known, groups, chosen, () =>
    groups.map((group, index) => chosen[group.key] ?? defaultGroupColour(index)),
  );
}

/** A neutral grey, which no label has. */
export const UNLABELLED_COLOUR: Colour = '#d3d4d5';

/** A nameless label 0 is how formats write the faces that were given none. Beside other labels, they should look so. */
export function isWithoutLabel({ d, label, name }: GroupSummary, summary: Summary): boolean {
  return (
    label === 0 &&
    name === '' &&
    d === summary.d - 1 &&
    summary.groups.some((other) => other.d === d && other.label !== 0 && !other.derived)
  );
}
