import { addScaled } from '../../mesh/model/vec3.ts';
import { pixelLength, project } from '../../mesh/view/projection.ts';
import type { LineLabel } from '../../scene/layers/model.ts';
import { type Font, fitText } from '../../text/font.ts';
import type { Figure, LayerNote } from '../figure.ts';
import { element, type Markup, placed } from '../markup/element.ts';
import type { Area } from '../view.ts';

const LINE = 15;
const PADDING = 7;
const LEADER = 18;
const WIDEST = 260;

/** In the terms of an SVG `rect`. */
interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

function collide(a: Rectangle, b: Rectangle): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function isInside({ x, y }: { x: number; y: number }, { area }: Figure): boolean {
  return x >= 0 && y >= 0 && x <= area.width && y <= area.height;
}

/** The first place around a point that is inside the picture and clear of the boxes placed before. */
function placeBox(
  x: number,
  y: number,
  width: number,
  height: number,
  taken: readonly Rectangle[],
  figure: Figure,
): Rectangle {
  const places = [1, 3.5].flatMap((far) =>
    [y - far * LEADER - height, y + far * LEADER].flatMap((top) =>
      [x + LEADER, x - LEADER - width].map((left) => ({
        x: Math.round(Math.max(4, Math.min(figure.area.width - width - 4, left))),
        y: Math.round(Math.max(4, Math.min(figure.area.height - height - 4, top))),
        width,
        height,
      })),
    ),
  );
  const dot = { x: x - 4, y: y - 4, width: 8, height: 8 };
  return places.find((box) => ![dot, ...taken].some((other) => collide(box, other))) ?? places[0];
}

/** Values written along lines. One that would cover an earlier one is left out. */
export function lineLabels(figure: Figure, labels: readonly LineLabel[]): Markup {
  const { view, palette, font } = figure;
  const taken: Rectangle[] = [];
  return labels.flatMap(({ at, along, text }) => {
    const from = project(view, at);
    const to = project(view, addScaled(at, along, pixelLength(view, at)));
    const angle = Math.atan((to.y - from.y) / (to.x - from.x)) || 0;
    const length = 0.86 * font.widthOf(text) + 4;
    const [width, height] = [Math.cos(angle), Math.sin(angle)].map((part) => Math.abs(part) * length + 11);
    const box = { x: from.x - width / 2, y: from.y - height / 2, width, height };
    if (from.w <= 0 || !isInside(from, figure) || taken.some((other) => collide(box, other))) return [];
    taken.push(box);
    const paper = element('rect', {
      x: -length / 2,
      y: -6,
      width: length,
      height: 12,
      rx: 3,
      fill: palette.paper,
      opacity: 0.9,
    });
    const label = element('g', {}, paper, element('text', { y: 3.6, fontSize: 10, textAnchor: 'middle' }, text));
    return placed(from.x, from.y, label, (angle * 180) / Math.PI);
  });
}

/** The first line is bold. */
function linesIn({ x, y }: Rectangle, lines: readonly string[]): Markup {
  return lines.map((line, row) =>
    element(
      'text',
      { x: x + PADDING, y: y + PADDING / 2 + row * LINE + 11, fontWeight: row === 0 ? 'bold' : undefined },
      line,
    ),
  );
}

function sizeOf(lines: readonly string[], font: Font): Area {
  const widest = Math.max(...lines.map((line, row) => font.widthOf(line) * (row ? 1 : 1.08)));
  return { width: Math.ceil(widest) + 2 * PADDING, height: lines.length * LINE + PADDING };
}

const CAPTION_CORNER = { x: 6, y: 6 };

export function caption({ caption: whole, area, palette, font }: Figure): Markup {
  if (whole.length === 0) return null;
  const lines = whole.map((line) => fitText(font, line, area.width - 40));
  const box = { ...CAPTION_CORNER, ...sizeOf(lines, font) };
  return element(
    'g',
    { role: 'group', 'aria-label': 'Caption' },
    element('rect', { ...box, rx: 4, fill: palette.paper, opacity: 0.88 }),
    linesIn(box, lines),
  );
}

/** A note as it is drawn: a box of text with a line to its point. */
export interface NoteCard {
  readonly note: LayerNote;
  readonly lines: readonly string[];
  readonly box: Rectangle;
  readonly markup: Markup;
}

/** The notes whose points are in the picture. */
export function noteCards(figure: Figure): NoteCard[] {
  const { palette, font } = figure;
  const taken: Rectangle[] = figure.caption.length > 0 ? [{ ...CAPTION_CORNER, ...sizeOf(figure.caption, font) }] : [];
  return figure.notes.flatMap((note) => {
    const { x, y, w } = project(figure.view, note.at);
    if (w <= 0 || !isInside({ x, y }, figure)) return [];
    const lines = note.lines.map((line) => fitText(font, line, WIDEST));
    const { width, height } = sizeOf(lines, font);
    const box = placeBox(x, y, width, height, taken, figure);
    taken.push(box);
    const toX = Math.max(box.x, Math.min(box.x + box.width, x));
    const toY = Math.max(box.y, Math.min(box.y + box.height, y));
    const markup = [
      element('path', { d: `M${x} ${y}L${toX} ${toY}`, stroke: palette.ink }),
      element('circle', { cx: x, cy: y, r: 3.5, fill: palette.paper, stroke: palette.ink, strokeWidth: 1.5 }),
      element('rect', { ...box, rx: 4, fill: palette.paper, stroke: palette.faint }),
      linesIn(box, lines),
    ];
    return { note, lines, box, markup };
  });
}
