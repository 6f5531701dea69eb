import type { ReactElement } from 'react';
import { KEY_ROW } from '../figure/keys.ts';
import { Legend } from '../viewport/overlay/Legend.tsx';
import { Backdrop, Foreground } from '../viewport/overlay/Overlays.tsx';
import { markupOf } from './markup.ts';
import type { Pacer } from './Pacer.ts';
import { MM_PER_INCH } from './room.ts';
import { pixelsOf, type Sheet } from './sheet.tsx';
import { short } from './svg/pathData.ts';
import { shapesMarkup } from './svg/shapes.ts';

function LegendBelow({ sheet: { legend, figure, width } }: { sheet: Sheet }): ReactElement[] | null {
  if (!legend) return null;
  const { entries, columns, rows } = legend;
  const starts = Array.from({ length: columns }, (_, column) => column * rows);
  return starts.map((start, column) => (
    <g
      key={start}
      transform={`translate(${(column * width) / columns} ${figure.height + 6})`}
      fill={figure.palette.ink}
    >
      <Legend
        entries={entries.slice(start, column < columns - 1 ? start + rows : undefined)}
        width={width / columns}
        height={rows * KEY_ROW}
        palette={figure.palette}
      />
    </g>
  ));
}

export function backdropMarkup({ figure, width, height }: Sheet, isTransparent: boolean): string {
  return markupOf(
    <>
      {!isTransparent && <rect width={width} height={height} fill={figure.palette.paper} />}
      {figure.axes && (
        <svg width={figure.area.width} height={figure.area.height} aria-hidden="true">
          <Backdrop figure={figure} />
        </svg>
      )}
    </>,
  );
}

const CHART_PAPER = '[aria-label^="Chart of"] > rect';

export function foregroundMarkup(sheet: Sheet, isTransparent: boolean): string {
  return markupOf(
    <>
      <Foreground figure={sheet.figure} lineLabels={sheet.lineLabels} />
      <LegendBelow sheet={sheet} />
    </>,
    isTransparent ? CHART_PAPER : undefined,
  );
}

/** An SVG file of the sheet's size, which is stated in its pixels or as its size in print. */
export function svgDocument(sheet: Sheet, unit: 'px' | 'mm', ...markup: string[]): Blob {
  const { width, height } = pixelsOf(sheet);
  const length = (pixels: number): string =>
    unit === 'px' ? `${pixels}` : `${short((pixels / sheet.dpi) * MM_PER_INCH)}mm`;
  const size = `width="${length(width)}" height="${length(height)}" viewBox="0 0 ${short(sheet.width)} ${short(sheet.height)}"`;
  const head = `<?xml version="1.0" encoding="UTF-8"?>\n<svg xmlns="http://www.w3.org/2000/svg" ${size} stroke="none">\n`;
  return new Blob([head, ...markup, '</svg>\n'], { type: 'image/svg+xml' });
}

export async function svgFile(sheet: Sheet, isTransparent: boolean, pacer: Pacer): Promise<Blob> {
  const shapes = await shapesMarkup(sheet.figure, pacer);
  return svgDocument(sheet, 'mm', backdropMarkup(sheet, isTransparent), shapes, foregroundMarkup(sheet, isTransparent));
}
