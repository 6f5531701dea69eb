import { extent } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { ReactElement } from 'react';
import type { Figure } from '../../figure/figure.ts';
import type { Palette } from '../../figure/palette.ts';
import type { Chart } from '../../layers/kind.ts';
import { ticksBetween } from '../../text/numbers.ts';
import { fitText, textWidth } from '../../text/width.ts';

interface PlotProps {
  readonly chart: Chart;
  readonly width: number;
  readonly height: number;
  readonly palette: Palette;
}

function Plot({ chart, width, height, palette }: PlotProps): ReactElement {
  const [low = 0, high = 0] = extent(chart.runs.flatMap((run) => [...run.filter((_, i) => i % 2 === 1)]));
  const isConstant = high - low <= 1e-14 * Math.abs(high);
  const pad = isConstant ? Math.abs(high) || 1 : 0;
  const y = scaleLinear([low - pad, high + pad], [height - 38, 26]).nice(4);
  const yTicks = ticksBetween(y.domain()[0], y.domain()[1], 4);
  const left = Math.max(40, ...yTicks.map((tick) => textWidth(tick.text) + 18));
  const x = scaleLinear([0, chart.length], [left, width - 22]);
  const [bottom, top] = y.range();
  const curve = chart.runs.map((run) => {
    const points = Array.from(
      { length: run.length / 2 },
      (_, i) => `${x(run[2 * i]).toFixed(2)} ${y(run[2 * i + 1]).toFixed(2)}`,
    );
    return `M${points.join('L')}`;
  });
  return (
    <g role="group" aria-label={`Chart of ${chart.title}`}>
      <rect width={width} height={height} fill={palette.paper} />
      <text x={left} y={16} fontWeight="bold">
        {fitText(chart.runs.length > 0 ? chart.title : `${chart.title}: the line meets no data`, width - left - 30)}
      </text>
      {yTicks.map(({ value, text }) => (
        <g key={value} transform={`translate(${left} ${y(value)})`}>
          <path d={`M0 0H${width - 22 - left}`} stroke={palette.grid} />
          <text x={-7} y={4} textAnchor="end">
            {text}
          </text>
        </g>
      ))}
      {ticksBetween(0, chart.length, Math.max(2, width / 110)).map(({ value, text }) => (
        <g key={value} transform={`translate(${x(value)} ${bottom})`}>
          <path d="M0 0v4" stroke={palette.faint} />
          <text y={17} textAnchor="middle">
            {text}
          </text>
        </g>
      ))}
      <path d={`M${left} ${top}V${bottom}H${width - 22}`} fill="none" stroke={palette.faint} />
      <text x={(left + width - 22) / 2} y={height - 6} textAnchor="middle" fill={palette.faint}>
        {chart.xLabel}
      </text>
      <path
        className="curve"
        d={curve.join('')}
        fill="none"
        stroke={palette.accent}
        strokeWidth={1.8}
        strokeLinejoin="round"
      />
    </g>
  );
}

/** Side by side, below the mesh. */
export function Charts({ figure }: { figure: Figure }): ReactElement[] {
  const width = figure.width / figure.charts.length;
  return figure.charts.map((chart, index) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: charts have no identity but their place
    <g key={index} transform={`translate(${index * width} ${figure.area.height})`}>
      <Plot chart={chart} width={width} height={figure.height - figure.area.height} palette={figure.palette} />
    </g>
  ));
}
