import { hcl } from 'd3-color';
import type { Summary } from '../../workers/protocol.ts';
import type { Scene } from '../scene/schema.ts';
import type { Colour } from '../scene/values.ts';

/** The colours of a figure that are not data. */
export interface Palette {
  readonly paper: Colour;
  readonly ink: Colour;
  readonly faint: Colour;
  readonly grid: Colour;
  readonly glass: Colour;
  readonly accent: Colour;
}

export const PALETTES: Record<'light' | 'dark', Palette> = {
  light: { paper: '#ffffff', ink: '#16191f', faint: '#5b6472', grid: '#dfe3e9', glass: '#52627a', accent: '#2160d3' },
  dark: { paper: '#14171c', ink: '#e8ebf0', faint: '#9aa4b2', grid: '#2d333d', glass: '#b4c2d8', accent: '#79a9ff' },
};

/** A dull pink, which none of the colour maps holds. */
export const NO_DATA_COLOUR: Colour = '#d9a7c7';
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

let last: { groups: Summary['groups']; chosen: Scene['colours']; colours: Colour[] } | undefined;

/** The colour of each of the mesh's groups; the same array for as long as none changes. */
export function groupColours(groups: Summary['groups'], chosen: Scene['colours']): readonly Colour[] {
  if (last?.groups !== groups || last.chosen !== chosen) {
    last = { groups, chosen, colours: groups.map((group, index) => chosen[group.key] ?? defaultGroupColour(index)) };
  }
  return last.colours;
}
