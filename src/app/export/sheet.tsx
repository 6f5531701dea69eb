import type { Figure } from '../figure/figure.ts';
import { KEY_ROW, type Key, type LegendEntry, placeKeys } from '../figure/keys.ts';
import type { Area } from '../figure/view.ts';
import type { LineLabel } from '../layers/kind.ts';
import { AxisLabels } from '../viewport/overlay/Axes.tsx';
import { Legend } from '../viewport/overlay/Legend.tsx';
import { Caption } from '../viewport/overlay/Notes.tsx';
import { Foreground } from '../viewport/overlay/Overlays.tsx';
import { extentOf } from './markup.ts';
import type { Room } from './room.ts';
import type { Subject } from './subject.ts';
import type { Box } from './svg/polygon.ts';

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
  const rows = (key: Key): number =>
    key.kind === 'colorbar' ? 7 : key.kind === 'legend' ? key.entries.length : key.rows.length + 1.5;
  return keys.reduce((sum, key) => sum + KEY_ROW * rows(key) + 16, keys.length > 0 ? 16 : 0);
}

function wantedWidth(figure: Figure, keys: readonly Key[]): number {
  const bare = { ...figure, axes: null, charts: [], notes: [], caption: [], area: { width: 0, height: 0 } };
  const alone = { ...bare, keyWidth: UNLIMITED, placedKeys: placeKeys(keys, UNLIMITED) };
  const extent = extentOf(<Foreground figure={alone} lineLabels={[]} />);
  return extent ? extent.right + MARGIN : 0;
}

function legendTable({ figure, frame }: Subject, room: Room): LegendTable | null {
  const entries = figure.keys.find((key) => key.kind === 'legend')?.entries;
  if (!entries) return null;
  const sample = entries.slice(0, LEGEND_ROWS_MEASURED);
  const legend = <Legend entries={sample} width={UNLIMITED} height={Infinity} palette={figure.palette} />;
  // A legend leaves some space after a name before it cuts it short.
  const width = (extentOf(legend)?.right ?? 0) + 20;
  const natural = ((room.width - width) * (frame.bottom - frame.top)) / (frame.right - frame.left);
  const beside = room.keepsHeight ? room.height : Math.min(room.height, Math.max(1.2 * natural, 10 * KEY_ROW));
  if (width <= KEY_SHARE * room.width && leastHeight(figure.keys) <= beside) return null;
  const most = Math.max(1, Math.floor(room.width / width));
  const spare = room.keepsHeight ? 0.4 * room.height : room.tallest - Math.min(room.height, natural);
  const rows = Math.max(1, Math.min(Math.ceil(entries.length / most), Math.floor((spare - 2 * MARGIN) / KEY_ROW)));
  return { entries, rows, columns: Math.min(most, Math.ceil(entries.length / rows)) };
}

/** The figure with its frame as large as the room allows inside the insets, and its keys and charts around it. */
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
  const text = (figure.axes && extentOf(<AxisLabels figure={figure} names={figure.axes} />)) ?? frame;
  // The axes of a zoomed picture may lie far outside it, and are then not shown.
  const inset = (reach: number): number => MARGIN + (reach > 2 * AXIS_ROOM ? 0 : Math.max(0, reach));
  return {
    left: inset(frame.left - text.left),
    top: inset(frame.top - text.top) + (extentOf(<Caption figure={figure} />)?.bottom ?? 0),
    right: inset(text.right - frame.right),
    bottom: inset(text.bottom - frame.bottom),
  };
}

export function sheetOf(subject: Subject, room: Room): Sheet {
  const legend = legendTable(subject, room);
  const legendHeight = legend ? legend.rows * KEY_ROW + 2 * MARGIN : 0;
  const keys = subject.figure.keys.filter((key) => !legend || key.kind !== 'legend');
  const above = {
    ...room,
    height: Math.max(1, Math.min(room.height, room.tallest - legendHeight)),
    keepsWidth: room.keepsWidth || legend !== null,
  };
  let [figure, frame] = arrange(subject, above, keys, { left: 2 * AXIS_ROOM, top: 0, right: 0, bottom: AXIS_ROOM });
  // The ticks depend on the picture's size, which depends on the ticks.
  for (let pass = 0; pass < 3; pass++) [figure, frame] = arrange(subject, above, keys, insetsOf(figure, frame));
  const { pixelRatio, dpi } = room;
  const whole = (length: number): number => Math.max(1, Math.round(length * pixelRatio)) / pixelRatio;
  const size = { width: whole(figure.width), height: whole(figure.height + legendHeight) };
  return { ...size, figure, lineLabels: subject.lineLabels, legend, pixelRatio, dpi };
}

/** The size of a sheet's file. */
export function pixelsOf({ width, height, pixelRatio }: Sheet): Area {
  return { width: Math.round(width * pixelRatio), height: Math.round(height * pixelRatio) };
}
