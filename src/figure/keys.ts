import { groupSymbol, groupTitle, NO_LABEL } from '../mesh/model/names.ts';
import { UNLABELLED_COLOUR } from '../scene/groupColours.ts';
import type { Marks } from '../scene/layers/model.ts';
import type { Results } from '../scene/results.ts';
import type { Colour } from '../scene/values.ts';
import type { Font } from '../text/font.ts';
import type { Summary } from '../workers/protocol.ts';
import { barTexts } from './barTicks.ts';
import { colourOf, type Scale } from './colourScale.ts';
import type { Item } from './items.ts';

// A key explains colours, as the key of a map does. The legend, colorbars and lists of isoline levels are keys, and
// stand in a column to the right of the picture.

export interface LegendEntry {
  readonly symbol: string;
  /** Null for the boundary that has no label. */
  readonly label: number | null;
  /** The index of its group in the summary, or UNLABELLED. */
  readonly group: number;
  readonly name: string;
  readonly colour: Colour;
  /** The dimension of what is drawn, which decides the swatch. */
  readonly d: number;
}

export type Key =
  | {
      readonly kind: 'legend';
      readonly entries: readonly LegendEntry[];
      readonly columns: number;
      readonly mostRows: number;
    }
  | { readonly kind: 'colorbar'; readonly scale: Scale; readonly hasNoData: boolean }
  | { readonly kind: 'levels'; readonly title: string; readonly rows: readonly { text: string; colour: string }[] };

export type KeyOf<Kind extends Key['kind']> = Extract<Key, { kind: Kind }>;
export type PlacedKey = Key & { readonly top: number; readonly height: number };

export const KEY_ROW = 17;
/** Where the strip of a colorbar and its ticks stand, from the left of the column. */
export const BAR = { left: 8, width: 16, textLeft: 31 };
const KEY_GAP = 16;
const COLORBAR_HEIGHT = 320;
const LEGEND_ROWS_MEASURED = 60;

/** Stands for the boundary without a label, where an index of a group is expected. */
export const UNLABELLED = -1;

/** A longer title goes on in further lines. */
const WIDEST_TITLE = 150;

/** The room that a bar's numbers and title need. */
function barWidth(key: Key, font: Font): number {
  if (key.kind === 'legend') return 0;
  const { ends, note } = key.kind === 'levels' ? { ends: key.rows, note: '' } : barTexts(key.scale);
  const title = Math.min(WIDEST_TITLE, font.widthOf(key.kind === 'levels' ? key.title : key.scale.title, true));
  return Math.max(
    2 * BAR.left + Math.max(title, font.widthOf(note)),
    ...ends.map(({ text }) => BAR.textLeft + 4 + font.widthOf(text)),
  );
}

/** It follows the mesh's names, so that the picture does not jump as keys come and go. Only a bar with long texts widens it. */
export function keyColumnWidth(summary: Summary, keys: readonly Key[], font: Font): number {
  const titles = summary.groups.slice(0, LEGEND_ROWS_MEASURED).map((group) => groupTitle(summary.d, group));
  const forNames = Math.min(200, Math.max(112, ...titles.map((title) => Math.ceil(font.widthOf(title)) + 38)));
  return Math.min(260, Math.max(forNames, ...keys.map((key) => Math.ceil(barWidth(key, font)))));
}

/** The labels of an item that belong in the legend. */
export function listedGroups({ legend, colour, edges, shape }: Item): readonly number[] {
  if (legend && (colour === 'label' || edges === 'label')) return shape.groups;
  return legend && colour === UNLABELLED_COLOUR ? [UNLABELLED] : [];
}

function legendOf(items: readonly Item[], summary: Summary, colours: readonly Colour[]): Key[] {
  const drawnAs = new Map<number, number>();
  for (const item of items) {
    for (const group of listedGroups(item)) drawnAs.set(group, item.shape.d);
  }
  const entries = [...drawnAs]
    .sort(([a], [b]) => Number(a === UNLABELLED) - Number(b === UNLABELLED) || a - b)
    .map(([index, d]): LegendEntry => {
      if (index === UNLABELLED)
        return { group: index, symbol: '', label: null, name: NO_LABEL, colour: UNLABELLED_COLOUR, d };
      const { label, name, d: own } = summary.groups[index];
      return { group: index, symbol: groupSymbol(summary.d, own), label, name, colour: colours[index], d };
    });
  return entries.length > 0 ? [{ kind: 'legend', entries, columns: 1, mostRows: Infinity }] : [];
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
      if (results.get(slot)?.hasNoData || scale.omitsValues) lackingData.add(field);
      bars.set(field, { kind: 'colorbar', scale, hasNoData: lackingData.has(field) });
    }
  }
  return [...legendOf(items, summary, colours), ...bars.values(), ...levelBars];
}

/** In rows of text. A colorbar of a continuous map has no fixed number, and gives null. */
export function rowsOf(key: Key): number | null {
  if (key.kind === 'legend') return Math.min(key.mostRows, Math.ceil(key.entries.length / key.columns));
  if (key.kind === 'levels') return key.rows.length + 1.5;
  return key.scale.categories && key.scale.categories.length + (key.hasNoData ? 3.5 : 2);
}

function wantedHeight(key: Key): number {
  const rows = rowsOf(key);
  return rows === null ? COLORBAR_HEIGHT : KEY_ROW * rows;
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
