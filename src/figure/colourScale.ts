import { rgb } from 'd3-color';
import { interpolateInferno, interpolateRdBu, interpolateTurbo, interpolateViridis } from 'd3-scale-chromatic';
import type { ScaleSettings } from '../scene/schema.ts';
import type { FieldUse } from '../workers/protocol.ts';
import { NO_DATA_COLOUR } from './palette.ts';

function jet(t: number): string {
  const channel = (peak: number): number => 255 * Math.min(1, Math.max(0, 1.5 - Math.abs(4 * t - peak)));
  return rgb(channel(3), channel(2), channel(1)).formatHex();
}

export const COLOUR_MAPS: Record<ScaleSettings['map'], { title: string; at: (t: number) => string }> = {
  viridis: { title: 'Viridis', at: interpolateViridis },
  turbo: { title: 'Turbo', at: interpolateTurbo },
  jet: { title: 'Jet', at: jet },
  inferno: { title: 'Inferno', at: interpolateInferno },
  diverging: { title: 'Blue to red', at: (t) => interpolateRdBu(1 - t) },
  grey: { title: 'Grey', at: (t) => rgb(255 * t, 255 * t, 255 * t).formatHex() },
};

/** A field's colour scale, with the ends of its range worked out from the settings and the data. */
export interface Scale {
  readonly settings: ScaleSettings;
  /** The name of the field, and the text that stands over its bar. */
  readonly field: string;
  readonly title: string;
  readonly min: number;
  readonly max: number;
  readonly logarithmic: boolean;
  /** The number of equal bands of one colour each; zero for a continuous map. */
  readonly bands: number;
  /** Whether the field goes on below and above the range, in the colours of its ends. */
  readonly overflows: readonly [below: boolean, above: boolean];
  /** The bar's colours in equal steps, lowest first. The bar, the picture and exports all use this table. */
  readonly colours: readonly string[];
  /** What could not be done as the settings ask. */
  readonly notice: string | null;
}

const tables = new Map<string, string[]>();

function colourTable({ map, reversed, bands }: ScaleSettings): string[] {
  const key = `${map} ${reversed} ${bands}`;
  const count = bands || 256;
  const table =
    tables.get(key) ??
    Array.from({ length: count }, (_, i) => {
      const t = (i + 0.5) / count;
      return rgb(COLOUR_MAPS[map].at(reversed ? 1 - t : t)).formatHex();
    });
  tables.set(key, table);
  return table;
}

/** A spread this small, relative to the values, is rounding noise. */
const NOISE = 1e-14;

export function resolveScale(settings: ScaleSettings, { name, range, title }: FieldUse): Scale {
  const data = range.min <= range.max ? range : { min: 0, max: 0, minPositive: Infinity };
  let min = settings.min ?? Math.min(data.min, settings.max ?? Infinity);
  let max = Math.max(min, settings.max ?? data.max);
  // If one end is locked beyond all the data, the range would be empty and the field look constant. Widen it instead.
  const width = data.max - data.min || Math.abs(max) || 1;
  if (min === max && (data.min < min || data.max > max)) {
    if (settings.min === null) min -= width;
    else max += width;
  }
  const logarithmic = settings.logarithmic && max > 0 && (min > 0 || data.minPositive <= max);
  let notice = settings.logarithmic && !logarithmic ? 'No value is above zero, so the scale stays linear.' : null;
  if (logarithmic) {
    if (data.min <= 0) notice = 'Values of zero or less have no logarithm and are drawn as no data.';
    if (min <= 0) min = data.minPositive;
  } else if (settings.symmetric) {
    max = Math.max(Math.abs(min), Math.abs(max));
    min = -max;
  }
  if (max - min <= NOISE * Math.abs(max)) max = min;
  const noise = NOISE * Math.max(Math.abs(min), Math.abs(max));
  const overflows = [logarithmic ? data.minPositive < min : data.min < min - noise, data.max > max + noise] as const;
  return {
    settings,
    field: name,
    title,
    min,
    max,
    logarithmic,
    bands: settings.bands,
    overflows,
    colours: colourTable(settings),
    notice,
  };
}

/** Where a value lies on the bar: 0 at the bottom, 1 at the top, and NaN if it has no place. */
export function fractionOf({ min, max, logarithmic }: Scale, value: number): number {
  if (Number.isNaN(value) || (logarithmic && value <= 0)) return NaN;
  if (max === min) return 0.5;
  return logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
}

export function colourOf(scale: Scale, value: number): string {
  const { colours } = scale;
  const index = Math.min(colours.length - 1, Math.max(0, Math.floor(fractionOf(scale, value) * colours.length)));
  return colours[index] ?? NO_DATA_COLOUR;
}
