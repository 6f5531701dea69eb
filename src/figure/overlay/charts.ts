import { extent } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { Chart } from '../../scene/layers/profile/chart.ts';
import { fitText } from '../../text/font.ts';
import { ticksBetween } from '../../text/numbers.ts';
import type { Figure, Medium } from '../figure.ts';
import { element, groupAt, type Markup, type MarkupElement } from '../markup/element.ts';
import type { Area } from '../view.ts';

function plot(chart: Chart, { width, height }: Area, { palette, font }: Medium, hasPaper: boolean): MarkupElement {
  const [low = 0, high = 0] = extent(chart.runs.flatMap((run) => [...run.filter((_, i) => i % 2 === 1)]));
  const isConstant = high - low <= 1e-14 * Math.abs(high);
  const pad = isConstant ? Math.abs(high) || 1 : 0;
  const y = scaleLinear([low - pad, high + pad], [height - 38, 26]).nice(4);
  const yTicks = ticksBetween(y.domain()[0], y.domain()[1], 4);
  const left = Math.max(40, ...yTicks.map((tick) => font.widthOf(tick.text) + 18));
  const x = scaleLinear([0, chart.length], [left, width - 22]);
  const [bottom, top] = y.range();
  const curve = chart.runs.map((run) => {
    const points = Array.from(
      { length: run.length / 2 },
      (_, i) => `${x(run[2 * i]).toFixed(2)} ${y(run[2 * i + 1]).toFixed(2)}`,
    );
    return `M${points.join('L')}`;
  });
  const title = chart.runs.length > 0 ? chart.title : `${chart.title}: the line meets no data`;
  return element(
    'g',
    { role: 'group', 'aria-label': `Chart of ${chart.title}` },
    hasPaper && element('rect', { width, height, fill: palette.paper }),
    element('text', { x: left, y: 16, fontWeight: 'bold' }, fitText(font, title, width - left - 30)),
    yTicks.map(({ value, text }) =>
      groupAt(
        left,
        y(value),
        element('path', { d: `M0 0H${width - 22 - left}`, stroke: palette.grid }),
        element('text', { x: -7, y: 4, textAnchor: 'end' }, text),
      ),
    ),
    ticksBetween(0, chart.length, Math.max(2, width / 110)).map(({ value, text }) =>
      groupAt(
        x(value),
        bottom,
        element('path', { d: 'M0 0v4', stroke: palette.faint }),
        element('text', { y: 17, textAnchor: 'middle' }, text),
      ),
    ),
    element('path', { d: `M${left} ${top}V${bottom}H${width - 22}`, fill: 'none', stroke: palette.faint }),
    element(
      'text',
      { x: (left + width - 22) / 2, y: height - 6, textAnchor: 'middle', fill: palette.faint },
      chart.xLabel,
    ),
    element('path', {
      className: 'curve',
      d: curve.join(''),
      fill: 'none',
      stroke: palette.accent,
      strokeWidth: 1.8,
      strokeLinejoin: 'round',
    }),
  );
}

/** Side by side, below the mesh. Their paper covers a mesh that was zoomed in behind them. */
export function charts(figure: Figure, hasPaper: boolean): Markup {
  const size = { width: figure.width / figure.charts.length, height: figure.height - figure.area.height };
  return figure.charts.map((chart, index) =>
    groupAt(index * size.width, figure.area.height, plot(chart, size, figure, hasPaper)),
  );
}
