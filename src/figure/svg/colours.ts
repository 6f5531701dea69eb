import { colourOf, fractionOf, type Scale } from '../colourScale.ts';
import type { FinalPaint } from '../items.ts';
import { NO_DATA_COLOUR } from '../palette.ts';
import type { Cell } from './cells.ts';
import { type Polygon, STRIDE, split, VALUE, WEIGHT } from './polygon.ts';

/** A continuous map is drawn in this many bands, which the eye can hardly tell apart. */
const FINE_BANDS = 128;
/** Shapes hold values of about one, in float32. */
const SAME_VALUE = 1e-6;

function valuesOf(polygon: Polygon): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (let at = 0; at < polygon.length; at += STRIDE) {
    const value = polygon[at + VALUE] / polygon[at + WEIGHT];
    [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  return [low, high];
}

/** Whether the paint changes along a piece of a cell, or may from each cell to the next. */
export function varies(paint: FinalPaint, polygon: Polygon): boolean {
  const [low, high] = valuesOf(polygon);
  return paint === 'flat' || (paint === 'field' && high - low > SAME_VALUE);
}

/** Band −1 holds the values that have no logarithm. */
function bandOf(scale: Scale, bands: number, value: number): number {
  const fraction = fractionOf(scale, value);
  return Number.isNaN(fraction) ? -1 : Math.min(bands - 1, Math.max(0, Math.floor(fraction * bands)));
}

function topOfBand({ min, max, logarithmic }: Scale, bands: number, band: number): number {
  if (band < 0) return 0;
  return logarithmic ? min * (max / min) ** ((band + 1) / bands) : min + ((max - min) * (band + 1)) / bands;
}

/** Cuts a piece of a cell into pieces of one colour each. */
export function* coloured(cell: Cell, paint: FinalPaint, polygon: Polygon): Generator<[string, Polygon]> {
  const { scale, shape } = cell.item;
  if (paint.startsWith('#')) return yield [paint, polygon];
  if (paint === 'label' || !scale) return yield [cell.labelColour, polygon];
  if (!cell.hasData) return yield [NO_DATA_COLOUR, polygon];
  const unpacked = (value: number): number => shape.valueOffset + shape.valueScale * value;
  if (paint === 'flat' || !varies(paint, cell.polygon) || scale.min === scale.max) {
    return yield [colourOf(scale, unpacked(cell.mean)), polygon];
  }
  const bands = scale.bands || FINE_BANDS;
  const [first, last] = valuesOf(polygon).map((value) => bandOf(scale, bands, unpacked(value)));
  let rest: Polygon | null = polygon;
  for (let band = first; rest; band++) {
    const top = (topOfBand(scale, bands, band) - shape.valueOffset) / shape.valueScale;
    const [below, above]: (Polygon | null)[] =
      band === last ? [rest, null] : split(rest, (p, at) => p[at + VALUE] - top * p[at + WEIGHT]);
    const colour = scale.colours[Math.floor(((band + 0.5) / bands) * scale.colours.length)] ?? NO_DATA_COLOUR;
    if (below) yield [colour, below];
    rest = above;
  }
}
