import type { LineLabel } from '../../scene/layers/model.ts';
import type { Page } from '../../scene/page.ts';
import type { Box } from '../box.ts';
import type { Figure } from '../figure.ts';
import { KEY_ROW, type Key, type LegendEntry, placeKeys, rowsOf } from '../keys.ts';
import { extentOf } from '../markup/extent.ts';
import { axisLabels } from '../overlay/axes.ts';
import { keyMarkup } from '../overlay/foreground.ts';
import { legend } from '../overlay/legend.ts';
import { caption } from '../overlay/notes.ts';
import type { Pacer } from '../Pacer.ts';
import type { Area } from '../view.ts';
import { type Room, roomFor } from './room.ts';
import { type ShownScene, type Subject, subjectOf } from './subject.ts';

// A window has blank space around the mesh; a figure in a paper must not. Here the picture is trimmed to what it
// shows and scaled to fill the page, while text keeps its size. Keys, axes and charts are then laid around it.

/** A legend that is too long or too wide to stand beside the picture. */
export interface LegendTable {
  readonly entries: readonly LegendEntry[];
  readonly columns: number;
  readonly rows: number;
}

/** A subject laid out for a file. */
export interface Sheet extends Area {
  readonly figure: Figure;
  readonly lineLabels: readonly LineLabel[];
  /** Below the figure. */
  readonly legend: LegendTable | null;
  readonly pixelRatio: number;
  readonly dpi: number;
  readonly isTransparent: boolean;
}

const MARGIN = 6;
const UNLIMITED = 4000;
/** The most of the width that keys may take. */
const KEY_SHARE = 0.36;
/** Lines get thinner with a smaller picture, down to this share of their width. */
const THINNEST_LINES = 0.5;
const LEGEND_ROWS_MEASURED = 400;

/** The height below which keys become hard to read, with the gaps around them. */
function leastHeight(keys: readonly Key[]): number {
  return keys.reduce((sum, key) => sum + KEY_ROW * (rowsOf(key) ?? 7) + 16, keys.length > 0 ? 16 : 0);
}

function wantedWidth(figure: Figure, keys: readonly Key[]): number {
  const extent = extentOf(
    placeKeys(keys, UNLIMITED).map((key) => keyMarkup(key, { width: UNLIMITED, height: key.height }, figure)),
    figure.font,
  );
  return extent ? extent.right + MARGIN : 0;
}

function legendTable({ figure, frame }: Subject, room: Room): LegendTable | null {
  const entries = figure.keys.find((key) => key.kind === 'legend')?.entries;
  if (!entries) return null;
  const sample = entries.slice(0, LEGEND_ROWS_MEASURED);
  const column = legend(sample, { width: UNLIMITED, height: Infinity }, figure);
  // A legend leaves some space after a name before it cuts it short.
  const width = (extentOf(column, figure.font)?.right ?? 0) + 20;
  const natural = ((room.width - width) * (frame.bottom - frame.top)) / (frame.right - frame.left);
  const beside = room.keepsHeight ? room.height : Math.min(room.height, Math.max(1.2 * natural, 10 * KEY_ROW));
  if (width <= KEY_SHARE * room.width && leastHeight(figure.keys) <= beside) return null;
  const most = Math.max(1, Math.floor(room.width / width));
  const spare = room.keepsHeight ? 0.4 * room.height : room.tallest - Math.min(room.height, natural);
  const rows = Math.max(1, Math.min(Math.ceil(entries.length / most), Math.floor((spare - 2 * MARGIN) / KEY_ROW)));
  return { entries, rows, columns: Math.min(most, Math.ceil(entries.length / rows)) };
}

/** Scales the picture to fill the room, less the margins `insets`, and places keys and charts. Also returns the new frame. */
function arrange({ figure, frame }: Subject, room: Room, keys: readonly Key[], insets: Box): [Figure, Box] {
  const wanted = wantedWidth(figure, keys);
  const keyWidth = Math.min(wanted, KEY_SHARE * room.width);
  const chartHeight = figure.charts.length > 0 ? Math.min(190, 0.4 * room.height, 0.45 * room.width) : 0;
  const most = { width: room.width - keyWidth, height: room.height - chartHeight };
  const span = { width: Math.max(1, frame.right - frame.left), height: Math.max(1, frame.bottom - frame.top) };
  const around = { width: insets.left + insets.right, height: insets.top + insets.bottom };
  const [across, down] = (['width', 'height'] as const).map(
    (side) => Math.max(0.2 * most[side], most[side] - around[side]) / span[side],
  );
  const scale = Math.min(across, down);
  const used = { width: scale * span.width + around.width, height: scale * span.height + around.height };
  const notesHeight = Math.max(0, ...figure.notes.map((note) => 15 * note.lines.length + 70));
  const least = Math.max(used.height, leastHeight(keys), notesHeight);
  const hasText = figure.charts.length + figure.caption.length > 0 || (notesHeight > 0 && used.width < 300);
  const area = {
    width: room.keepsWidth || hasText ? most.width : Math.min(most.width, used.width),
    height: room.keepsHeight ? most.height : Math.min(most.height, least),
  };
  const left = insets.left + (area.width - used.width) / 2;
  const top = insets.top + (area.height - used.height) / 2;
  const { view } = figure;
  const thinning = Math.min(1, Math.max(THINNEST_LINES, scale));
  const arranged: Figure = {
    ...figure,
    width: area.width + keyWidth,
    height: area.height + chartHeight,
    area,
    keys,
    keyWidth: wanted > keyWidth ? keyWidth : UNLIMITED,
    placedKeys: placeKeys(keys, area.height),
    items: figure.items.map((item) => ({
      ...item,
      lineWidth: thinning * item.lineWidth,
      markerSize: thinning * item.markerSize,
    })),
    view: {
      ...view,
      pixelsPerUnit: scale * view.pixelsPerUnit,
      centre: [left + scale * (view.centre[0] - frame.left), top + scale * (view.centre[1] - frame.top)],
    },
  };
  return [arranged, { left, top, right: left + scale * span.width, bottom: top + scale * span.height }];
}

const AXIS_ROOM = 70;

/** The space around the frame that the axes' text and the caption need. */
function insetsOf(figure: Figure, frame: Box): Box {
  const text = extentOf(axisLabels(figure), figure.font) ?? frame;
  // The axes of a zoomed picture may lie far outside it, and are then not shown.
  const inset = (reach: number): number => MARGIN + (reach > 2 * AXIS_ROOM ? 0 : Math.max(0, reach));
  return {
    left: inset(frame.left - text.left),
    top: inset(frame.top - text.top) + (extentOf(caption(figure), figure.font)?.bottom ?? 0),
    right: inset(text.right - frame.right),
    bottom: inset(text.bottom - frame.bottom),
  };
}

/** Lays a scene out on a page. */
export async function sheetOf(shown: ShownScene, page: Page, pacer: Pacer): Promise<Sheet> {
  const subject = await subjectOf(shown, pacer);
  const room = roomFor(page, shown.viewport);
  const table = legendTable(subject, room);
  const legendHeight = table ? table.rows * KEY_ROW + 2 * MARGIN : 0;
  const keys = subject.figure.keys.filter((key) => !table || key.kind !== 'legend');
  const above = {
    ...room,
    height: Math.max(1, Math.min(room.height, room.tallest - legendHeight)),
    keepsWidth: room.keepsWidth || table !== null,
  };
  let [figure, frame] = arrange(subject, above, keys, { left: 2 * AXIS_ROOM, top: 0, right: 0, bottom: AXIS_ROOM });
  // The ticks depend on the picture's size, which depends on the ticks.
  for (let pass = 0; pass < 3; pass++) [figure, frame] = arrange(subject, above, keys, insetsOf(figure, frame));
  const { pixelRatio, dpi } = room;
  const whole = (length: number): number => Math.max(1, Math.round(length * pixelRatio)) / pixelRatio;
  const size = { width: whole(figure.width), height: whole(figure.height + legendHeight) };
  return {
    ...size,
    figure,
    lineLabels: subject.lineLabels,
    legend: table,
    pixelRatio,
    dpi,
    isTransparent: page.isTransparent,
  };
}

/** The size of a sheet's file. */
export function pixelsOf({ width, height, pixelRatio }: Sheet): Area {
  return { width: Math.round(width * pixelRatio), height: Math.round(height * pixelRatio) };
}
