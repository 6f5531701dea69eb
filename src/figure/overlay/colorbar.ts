import { type Font, fitText } from '../../text/font.ts';
import { formatWithin, type Tick, ticksBetween } from '../../text/numbers.ts';
import { fractionOf, type Scale } from '../colourScale.ts';
import type { Medium } from '../figure.ts';
import { KEY_ROW, type KeyOf } from '../keys.ts';
import { element, groupAt, type MarkupElement } from '../markup/element.ts';
import { NO_DATA_COLOUR } from '../palette.ts';
import type { Area } from '../view.ts';

const BAR = { left: 8, width: 16, top: 26 };
const TEXT_LEFT = BAR.left + BAR.width + 7;
const LABEL_HEIGHT = 14;

function barTitle(text: string, width: number, font: Font): MarkupElement {
  return element('text', { x: BAR.left, y: 12, fontWeight: 'bold' }, fitText(font, text, 0.92 * width - 2 * BAR.left));
}

/** Both ends of the range, and the edges of bands or round values between them, wherever there is room. */
function barTicks(scale: Scale, length: number): Tick[] {
  const { min, max, logarithmic } = scale;
  if (min === max) return ticksBetween(min, max, 1);
  const textOf = (value: number): string =>
    formatWithin(value, logarithmic ? Math.min(value, max - min) : max - min, 4);
  const ticks = [min, max].map((value, end) => {
    const text = textOf(value);
    return { value, text: scale.overflows[end] ? `${'≤≥'[end]} ${text}` : text };
  });
  const at = (tick: Tick): number => fractionOf(scale, tick.value) * length;
  const { bands } = scale.settings;
  const edges = Array.from({ length: Math.max(0, bands - 1) }, (_, i): Tick => {
    const fraction = (i + 1) / bands;
    const value = logarithmic ? min * (max / min) ** fraction : min + (max - min) * fraction;
    return { value, text: textOf(Math.abs(value) < 1e-14 * (max - min) && !logarithmic ? 0 : value) };
  });
  for (const tick of bands > 0 ? edges : ticksBetween(min, max, Math.max(2, length / 48), logarithmic)) {
    if (ticks.every((other) => Math.abs(at(other) - at(tick)) >= LABEL_HEIGHT + 5)) ticks.push(tick);
  }
  return ticks.sort((a, b) => b.value - a.value);
}

function gradientOf({ colours, settings: { bands } }: Scale, id: string): MarkupElement {
  const stops = colours.flatMap((stopColor, i) => {
    if (bands > 0) return [i, i + 1].map((edge) => element('stop', { offset: edge / colours.length, stopColor }));
    return i % 5 === 0 ? element('stop', { offset: (i + 0.5) / colours.length, stopColor }) : [];
  });
  return element('linearGradient', { id, x1: 0, y1: 1, x2: 0, y2: 0 }, stops);
}

export function colorbar(
  { scale, hasNoData }: KeyOf<'colorbar'>,
  { width, height }: Area,
  { palette, font }: Medium,
): MarkupElement {
  const length = Math.max(10, Math.round(height - BAR.top - 6 - (hasNoData ? KEY_ROW + 4 : 0)));
  const { map, reversed, bands } = scale.settings;
  const id = `map-${map}-${reversed}-${bands}`;
  const outline = { stroke: palette.faint, strokeWidth: 0.5 };
  return element(
    'g',
    { role: 'group', 'aria-label': `Colorbar of ${scale.field}` },
    gradientOf(scale, id),
    barTitle(scale.title, width, font),
    element('rect', { x: BAR.left, y: BAR.top, width: BAR.width, height: length, fill: `url(#${id})`, ...outline }),
    barTicks(scale, length).map(({ value, text }) =>
      groupAt(
        0,
        BAR.top + length * (1 - fractionOf(scale, value)),
        element('path', { d: `M${BAR.left + BAR.width} 0h4`, stroke: palette.faint }),
        element('text', { x: TEXT_LEFT, y: 4 }, text),
      ),
    ),
    hasNoData &&
      groupAt(
        0,
        BAR.top + length + 12,
        element('rect', { x: BAR.left, width: BAR.width, height: 11, fill: NO_DATA_COLOUR }),
        element('text', { x: TEXT_LEFT, y: 10 }, 'no data'),
      ),
  );
}

/** The toolbox's `isocolorbar`: a swatch per level. Where they crowd, only every so many is named. */
export function levelBar(
  { title, rows }: KeyOf<'levels'>,
  { width, height }: Area,
  { palette, font }: Medium,
): MarkupElement {
  const top = BAR.top - 6;
  const pitch = Math.min(KEY_ROW, (height - top) / rows.length);
  const every = Math.ceil((LABEL_HEIGHT - 1) / pitch);
  const swatch = { x: BAR.left, width: BAR.width, height: 0.85 * pitch, stroke: palette.faint, strokeWidth: 0.25 };
  return element(
    'g',
    { role: 'group', 'aria-label': `Levels of ${title}` },
    barTitle(title, width, font),
    rows
      .toReversed()
      .map(({ text, colour }, row) =>
        groupAt(
          0,
          top + row * pitch,
          element('rect', { ...swatch, fill: colour }),
          row % every === 0 &&
            element('text', { x: TEXT_LEFT, y: 0.42 * pitch + 4 }, fitText(font, text, width - TEXT_LEFT - 4)),
        ),
      ),
  );
}
