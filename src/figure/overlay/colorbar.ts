import { type Font, fitText, wrapTitle } from '../../text/font.ts';
import { barTexts, barTicks } from '../barTicks.ts';
import { colourOf, fractionOf, type Scale } from '../colourScale.ts';
import type { Medium } from '../figure.ts';
import { BAR, KEY_ROW, type KeyOf } from '../keys.ts';
import { element, groupAt, type Markup, type MarkupElement } from '../markup/element.ts';
import { NO_DATA_COLOUR, type Palette } from '../palette.ts';
import type { Area } from '../view.ts';

const LABEL_HEIGHT = 14;

/** The title, in as many lines as it needs, and the note of the ticks. A title takes at most half of the height. */
function heading(title: string, note: string, { width, height }: Area, font: Font): { markup: Markup; bottom: number } {
  const all = wrapTitle(font, title, width - 2 * BAR.left);
  const most = Math.max(1, Math.floor(height / 2 / LABEL_HEIGHT));
  const lines = all.length > most ? [...all.slice(0, most - 1), `${all[most - 1].slice(0, -1)}…`] : all;
  const markup = [
    lines.map((line, row) => element('text', { x: BAR.left, y: 12 + row * LABEL_HEIGHT, fontWeight: 'bold' }, line)),
    note !== '' && element('text', { x: BAR.left, y: 12 + lines.length * LABEL_HEIGHT }, note),
  ];
  return { markup, bottom: 12 + (lines.length + Number(note !== '')) * LABEL_HEIGHT };
}

/** Where the coloured strip of a colorbar lies within its key. */
export function stripOf(
  { scale, hasNoData }: KeyOf<'colorbar'>,
  size: Area,
  font: Font,
): { top: number; length: number } {
  const top = heading(scale.title, scale.categories ? '' : barTexts(scale).note, size, font).bottom;
  return { top, length: Math.max(10, Math.round(size.height - top - 6 - (hasNoData ? KEY_ROW + 4 : 0))) };
}

function gradientOf({ colours, bands }: Scale, id: string): MarkupElement {
  const stops = colours.flatMap((stopColor, i) => {
    if (bands > 0) return [i, i + 1].map((edge) => element('stop', { offset: edge / colours.length, stopColor }));
    return i % 5 === 0 ? element('stop', { offset: (i + 0.5) / colours.length, stopColor }) : [];
  });
  return element('linearGradient', { id, x1: 0, y1: 1, x2: 0, y2: 0 }, stops);
}

/** A swatch for each row, highest on top. Where they crowd, only every so many is named. */
function swatches(
  rows: KeyOf<'levels'>['rows'],
  top: number,
  { width, height }: Area,
  { palette, font }: Medium,
): Markup {
  const pitch = Math.min(KEY_ROW, (height - top) / rows.length);
  const every = Math.ceil((LABEL_HEIGHT - 1) / pitch);
  const swatch = { x: BAR.left, width: BAR.width, height: 0.85 * pitch, stroke: palette.faint, strokeWidth: 0.25 };
  return rows
    .toReversed()
    .map(({ text, colour }, row) =>
      groupAt(
        0,
        top + row * pitch,
        element('rect', { ...swatch, fill: colour }),
        row % every === 0 &&
          element('text', { x: BAR.textLeft, y: 0.42 * pitch + 4 }, fitText(font, text, width - BAR.textLeft - 4)),
      ),
    );
}

function continuousStrip(scale: Scale, top: number, length: number, { faint }: Palette): Markup {
  const id = `map-${scale.map}-${scale.settings.reversed}-${scale.bands}`;
  return [
    gradientOf(scale, id),
    element('rect', {
      x: BAR.left,
      y: top,
      width: BAR.width,
      height: length,
      fill: `url(#${id})`,
      stroke: faint,
      strokeWidth: 0.5,
    }),
    barTicks(scale, length).map(({ value, text }) =>
      groupAt(
        0,
        top + length * (1 - fractionOf(scale, value)),
        element('path', { d: `M${BAR.left + BAR.width} 0h4`, stroke: faint }),
        element('text', { x: BAR.textLeft, y: 4 }, text),
      ),
    ),
  ];
}

export function colorbar(key: KeyOf<'colorbar'>, size: Area, medium: Medium): MarkupElement {
  const { scale, hasNoData } = key;
  const { top, length } = stripOf(key, size, medium.font);
  const rows = scale.categories?.map((value) => ({ text: String(value), colour: colourOf(scale, value) }));
  return element(
    'g',
    { role: 'group', 'aria-label': `Colorbar of ${scale.field}` },
    heading(scale.title, rows ? '' : barTexts(scale).note, size, medium.font).markup,
    rows
      ? swatches(rows, top, { ...size, height: top + length }, medium)
      : continuousStrip(scale, top, length, medium.palette),
    hasNoData &&
      groupAt(
        0,
        top + length + 12,
        element('rect', { x: BAR.left, width: BAR.width, height: 11, fill: NO_DATA_COLOUR }),
        element('text', { x: BAR.textLeft, y: 10 }, 'no data'),
      ),
  );
}

/** The toolbox's `isocolorbar`: a swatch per level. */
export function levelBar({ title, rows }: KeyOf<'levels'>, size: Area, medium: Medium): MarkupElement {
  const { markup, bottom } = heading(title, '', size, medium.font);
  return element(
    'g',
    { role: 'group', 'aria-label': `Levels of ${title}` },
    markup,
    swatches(rows, bottom - 6, size, medium),
  );
}
