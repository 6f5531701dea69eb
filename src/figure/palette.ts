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
