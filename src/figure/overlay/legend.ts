import { type Font, fitText } from '../../text/font.ts';
import { formatCount } from '../../text/numbers.ts';
import type { Medium } from '../figure.ts';
import { KEY_ROW, type LegendEntry } from '../keys.ts';
import { element, type MarkupElement, placed } from '../markup/element.ts';
import type { Area } from '../view.ts';

const TEXT_LEFT = 28;
/** Of a legend whose entries have no names, and so can stand side by side. */
export const LEGEND_COLUMN = 54;

function swatch({ d, colour: fill }: LegendEntry): MarkupElement {
  if (d === 0) return element('circle', { cx: 15, cy: 8.5, r: 4, fill });
  return element(
    'rect',
    d === 1 ? { x: 8, y: 7, width: 14, height: 3, fill } : { x: 8, y: 3, width: 14, height: 11, rx: 2, fill },
  );
}

function entryText({ symbol, label, name }: LegendEntry, width: number, font: Font): MarkupElement {
  if (label === null) return element('text', { x: TEXT_LEFT, y: 12.5, fontStyle: 'italic' }, name);
  const room = width - TEXT_LEFT - 8 - font.widthOf(`${symbol}${label} `);
  return element(
    'text',
    { x: TEXT_LEFT, y: 12.5 },
    symbol,
    element('tspan', { dy: 2.5, fontSize: 9.5 }, String(label)),
    element('tspan', { dy: -2.5 }, name && ` ${fitText(font, name, room)}`),
  );
}

/** As many entries as fit, and a count of the rest. */
export function legend(
  entries: readonly LegendEntry[],
  { width, height }: Area,
  { palette, font }: Medium,
  columns = 1,
): MarkupElement {
  const rows = Math.floor(height / KEY_ROW + 1e-6);
  const shown = entries.length <= rows * columns ? entries : entries.slice(0, (rows - 1) * columns);
  const more = entries.length - shown.length;
  return element(
    'g',
    { role: 'list', 'aria-label': 'Legend' },
    shown.map((entry, at) =>
      placed(
        (at % columns) * LEGEND_COLUMN,
        Math.floor(at / columns) * KEY_ROW,
        element('g', { role: 'listitem' }, swatch(entry), entryText(entry, width, font)),
      ),
    ),
    more > 0 &&
      element(
        'text',
        { role: 'listitem', x: 8, y: (shown.length / columns) * KEY_ROW + 12.5, fill: palette.faint },
        `and ${formatCount(more)} more`,
      ),
  );
}
