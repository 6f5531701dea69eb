import { bisectCenter } from 'd3-array';
import { rgb } from 'd3-color';
import { interpolateInferno, interpolateRdBu, interpolateTurbo, interpolateViridis } from 'd3-scale-chromatic';
import { CONSTANT_WITHIN } from '../mesh/analysis/spread.ts';
import type { Range } from '../mesh/model/field.ts';
import { remember } from '../mesh/spatial/memo.ts';
import { defaultGroupColour } from '../scene/groupColours.ts';
import type { ScaleSettings } from '../scene/schema.ts';
import type { FieldUse } from '../workers/protocol.ts';
import { NO_DATA_COLOUR } from './palette.ts';

function jet(t: number): string {
  const channel = (peak: number): number => 255 * Math.min(1, Math.max(0, 1.5 - Math.abs(4 * t - peak)));
  return rgb(channel(3), channel(2), channel(1)).formatHex();
}

export type ColourMap = Exclude<ScaleSettings['map'], 'automatic'>;

export const COLOUR_MAPS: Record<ColourMap, { title: string; at: (t: number) => string }> = {
  viridis: { title: 'Viridis', at: interpolateViridis },
  turbo: { title: 'Turbo', at: interpolateTurbo },
  jet: { title: 'Jet', at: jet },
  inferno: { title: 'Inferno', at: interpolateInferno },
  diverging: { title: 'Blue to red', at: (t) => interpolateRdBu(1 - t) },
  grey: { title: 'Grey', at: (t) => rgb(255 * t, 255 * t, 255 * t).formatHex() },
  categories: { title: 'Categories', at: (t) => defaultGroupColour(Math.min(7, Math.floor(8 * t))) },
};

/** A field's colour scale, with the ends of its range worked out from the settings and the data. */
export interface Scale {
  readonly settings: ScaleSettings;
  /** The name of the field, and the text that stands over its bar. */
  readonly field: string;
  readonly title: string;
  readonly min: number;
  readonly max: number;
  /** The field's own range, whatever the settings. */
  readonly fieldRange: Range;
  /** The map and symmetry in use, where the settings leave them open. */
  readonly map: ColourMap;
  readonly symmetric: boolean;
  /** The values that each have a colour of their own, under the map `categories`. */
  readonly categories: readonly number[] | null;
  readonly logarithmic: boolean;
  /** Whether the field has values that a logarithmic scale has no place for. */
  readonly omitsValues: boolean;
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

function colourTable(map: ColourMap, { reversed, bands }: ScaleSettings): string[] {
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

/** A field counts as signed if it goes this share as far to one side of zero as to the other. */
const SIGNED = 0.1;

function isSigned({ min, max }: Range): boolean {
  return Math.min(-min, max) >= SIGNED * Math.max(-min, max) && min < max;
}

const categoryTables = new WeakMap<readonly number[], readonly string[]>();

/** A band for each whole number, in the colour of the nearest category. */
function categoricalScale(
  settings: ScaleSettings,
  { name, title, range }: FieldUse,
  categories: readonly number[],
): Scale {
  const [first, last] = [categories[0], categories[categories.length - 1]];
  // Where they are few, colours go by value, so that a category keeps its colour in a step that lacks another.
  const isDense = range.max - range.min < 18;
  const colourAt = (index: number): string =>
    defaultGroupColour(isDense ? Math.max(0, Math.round(categories[index] - range.min)) : index);
  const bands = last - first + 1;
  const colours = remember(categoryTables, categories, () =>
    Array.from({ length: bands }, (_, i) => colourAt(bisectCenter(categories, first + i))),
  );
  const plain = {
    symmetric: false,
    logarithmic: false,
    omitsValues: false,
    overflows: [false, false],
    notice: null,
  } as const;
  return {
    ...plain,
    settings,
    field: name,
    title,
    fieldRange: range,
    map: 'categories',
    categories,
    min: first - 0.5,
    max: last + 0.5,
    bands,
    colours,
  };
}

/** `categories` are the field's, if it has any. */
export function resolveScale(
  settings: ScaleSettings,
  field: FieldUse,
  categories: readonly number[] | null = null,
): Scale {
  const { name, range, title } = field;
  const isLocked = settings.min !== null || settings.max !== null;
  const isOpen = settings.map === 'automatic' && !settings.logarithmic;
  if (categories && (settings.map === 'categories' || (isOpen && !isLocked)))
    return categoricalScale(settings, field, categories);
  // A diverging map says "zero" in its middle, so it is left for a locked range that is not about zero.
  const diverges = isOpen && (isLocked ? settings.min === -(settings.max ?? NaN) : isSigned(range));
  const map =
    settings.map === 'automatic' || settings.map === 'categories' ? (diverges ? 'diverging' : 'viridis') : settings.map;
  const symmetric = settings.symmetric || diverges;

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
  if (settings.map === 'categories') notice = 'Categories need a field of a few whole numbers, so Viridis is used.';
  const omitsValues = logarithmic && data.min <= 0;
  if (omitsValues) notice = 'Values of zero or less have no logarithm and are drawn as no data.';
  if (logarithmic) {
    if (min <= 0 || (settings.min === null && data.minPositive <= max)) min = data.minPositive;
    if (settings.min === null && 0 < data.min && data.min < min)
      notice =
        'The smallest values look like rounded zeros, so the scale starts above them. To include them, type a minimum.';
  } else if (symmetric) {
    max = Math.max(Math.abs(min), Math.abs(max));
    min = -max;
  }
  if (max - min <= CONSTANT_WITHIN * Math.abs(max)) max = min;
  const noise = CONSTANT_WITHIN * Math.max(Math.abs(min), Math.abs(max));
  const overflows = [
    logarithmic ? (data.min > 0 ? data.min : data.minPositive) < min : data.min < min - noise,
    data.max > max + noise,
  ] as const;
  return {
    settings,
    field: name,
    title,
    fieldRange: range,
    min,
    max,
    logarithmic,
    omitsValues,
    bands: settings.bands,
    overflows,
    map,
    symmetric,
    categories: null,
    colours: colourTable(map, settings),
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
