import { rgb } from 'd3-color';
import type { Paint } from '../values.ts';
import type { LayerJob } from './model.ts';

const DARK: Paint = '#16191f';
/** In pixels, for both sides together. */
const RIM = 1.6;
/** For a layer that leaves its width automatic. */
const RIMMED_WIDTH = 1.6;

function contrastTo(colour: Paint): Paint {
  // Ink is black or white with the theme, and grey shows beside both.
  if (colour === 'ink') return '#8a93a0';
  if (!colour.startsWith('#')) return 'ink';
  const { r: red, g: green, b: blue } = rgb(colour);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 128 ? DARK : '#ffffff';
}

/** Strokes over wider copies of themselves, so that they show on any colour. Translucent ones would only be muddied. */
export function withRims(strokes: readonly LayerJob[], isWanted: boolean): LayerJob[] {
  if (!isWanted || strokes.some(({ look }) => look.opacity < 1)) return [...strokes];
  const cores = strokes.map(({ job, look }) => ({
    job,
    look: { ...look, lineWidth: look.lineWidth ?? RIMMED_WIDTH },
  }));
  const rims = cores.map(({ job, look }): LayerJob => {
    const colour = contrastTo(look.colour);
    return { job, look: { ...look, colour, lineWidth: look.lineWidth + RIM, lineStyle: 'solid', isGuide: true } };
  });
  return [...rims, ...cores];
}
