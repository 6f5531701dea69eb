import { groupSymbol, groupTitle } from '../mesh/model/names.ts';
import type { Marks } from '../scene/layers/model.ts';
import type { Results } from '../scene/results.ts';
import type { Colour } from '../scene/values.ts';
import type { Font } from '../text/font.ts';
import type { Summary } from '../workers/protocol.ts';
import { colourOf, type Scale } from './colourScale.ts';
import type { Item } from './items.ts';

// A key explains colours, as the key of a map does. The legend, colorbars and lists of isoline levels are keys, and
// stand in a column to the right of the picture.

export interface LegendEntry {
  readonly symbol: string;
  readonly label: number;
  readonly name: string;
  readonly colour: Colour;
  /** The dimension of what is drawn, which decides the swatch. */
  readonly d: number;
}

export type Key =
  | { readonly kind: 'legend'; readonly entries: readonly LegendEntry[] }
  | { readonly kind: 'colorbar'; readonly scale: Scale; readonly hasNoData: boolean }
  | { readonly kind: 'levels'; readonly title: string; readonly rows: readonly { text: string; colour: string }[] };

export type KeyOf<Kind extends Key['kind']> = Extract<Key, { kind: Kind }>;
export type PlacedKey = Key & { readonly top: number; readonly height: number };

export const KEY_ROW = 17;
const KEY_GAP = 16;
const COLORBAR_HEIGHT = 320;
const LEGEND_ROWS_MEASURED = 60;

/** It depends on the mesh alone, so that the picture does not jump as keys come and go. */
export function keyColumnWidth(summary: Summary, font: Font): number {
  const titles = summary.groups.slice(0, LEGEND_ROWS_MEASURED).map((group) => groupTitle(summary.d, group));
  return Math.min(200, Math.max(112, ...titles.map((title) => Math.ceil(font.widthOf(title)) + 38)));
}

function legendOf(items: readonly Item[], summary: Summary, colours: readonly Colour[]): Key[] {
  const drawnAs = new Map<number, number>();
  for (const item of items) {
    if (!item.legend || (item.colour !== 'label' && item.edges !== 'label')) continue;
    for (const group of item.shape.groups) drawnAs.set(group, item.shape.d);
  }
  const entries = [...drawnAs]
    .sort(([a], [b]) => a - b)
    .map(([index, d]): LegendEntry => {
      const { label, name, d: own } = summary.groups[index];
      return { symbol: groupSymbol(summary.d, own), label, name, colour: colours[index], d };
    });
  return entries.length > 0 ? [{ kind: 'legend', entries }] : [];
}

export function keysOf(
  items: readonly Item[],
  results: Results,
  marks: ReadonlyMap<string | null, Marks>,
  summary: Summary,
  colours: readonly Colour[],
): Key[] {
  const bars = new Map<string, Key>();
  const lackingData = new Set<string>();
  const levelBars: Key[] = [];
  for (const { scale, slot, layerId, colour } of items) {
    const levels = marks.get(layerId)?.levelBar;
    if (levels) {
      const rows = levels.rows.map(({ value, text }) => ({ text, colour: scale ? colourOf(scale, value) : colour }));
      if (scale || colour.startsWith('#')) levelBars.push({ kind: 'levels', title: levels.title, rows });
    } else if (scale?.settings.colorbar) {
      const { field } = scale;
      if (results.get(slot)?.hasNoData || (scale.logarithmic && scale.notice !== null)) lackingData.add(field);
      bars.set(field, { kind: 'colorbar', scale, hasNoData: lackingData.has(field) });
    }
  }
  return [...legendOf(items, summary, colours), ...bars.values(), ...levelBars];
}

function wantedHeight(key: Key): number {
  if (key.kind === 'colorbar') return COLORBAR_HEIGHT;
  return KEY_ROW * (key.kind === 'legend' ? key.entries.length : key.rows.length + 1.5);
}

/** Stacks the keys in the middle of the column. If they do not all fit, short ones keep their height and long ones share the rest. */
export function placeKeys(keys: readonly Key[], height: number): PlacedKey[] {
  const heights = new Map<Key, number>();
  let room = height - KEY_GAP * (keys.length + 1);
  [...keys]
    .sort((a, b) => wantedHeight(a) - wantedHeight(b))
    .forEach((key, index) => {
      const share = Math.max(KEY_ROW, Math.min(wantedHeight(key), room / (keys.length - index)));
      heights.set(key, share);
      room -= share;
    });
  let top = KEY_GAP + Math.max(0, room / 2);
  return keys.map((key) => {
    const placed = { ...key, top: Math.round(top), height: heights.get(key) ?? 0 };
    top += placed.height + KEY_GAP;
    return placed;
  });
}
