import type { ReactElement } from 'react';
import { fractionOf, type Scale } from '../../figure/colourScale.ts';
import { KEY_ROW } from '../../figure/keys.ts';
import { NO_DATA_COLOUR } from '../../figure/palette.ts';
import { formatWithin, type Tick, ticksBetween } from '../../text/numbers.ts';
import { fitText } from '../../text/width.ts';
import type { KeyProps } from './Legend.tsx';

const BAR = { left: 8, width: 16, top: 26 };
const TEXT_LEFT = BAR.left + BAR.width + 7;
const LABEL_HEIGHT = 14;

function Title({ text, width }: { text: string; width: number }): ReactElement {
  return (
    <text x={BAR.left} y={12} fontWeight="bold">
      {fitText(text, 0.92 * width - 2 * BAR.left)}
    </text>
  );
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

export function Colorbar({
  scale,
  hasNoData,
  width,
  height,
  palette,
}: KeyProps & { scale: Scale; hasNoData: boolean }): ReactElement {
  const length = Math.max(10, Math.round(height - BAR.top - 6 - (hasNoData ? KEY_ROW + 4 : 0)));
  const { colours, settings } = scale;
  const id = `map-${settings.map}-${settings.reversed}-${settings.bands}`;
  const stops = colours.flatMap((colour, i) => {
    if (settings.bands > 0) return [i, i + 1].map((edge) => ({ colour, at: edge / colours.length }));
    return i % 5 === 0 ? { colour, at: (i + 0.5) / colours.length } : [];
  });
  return (
    <g role="group" aria-label={`Colorbar of ${settings.field}`}>
      <linearGradient id={id} x1={0} y1={1} x2={0} y2={0}>
        {stops.map(({ colour, at }) => (
          <stop key={`${at}${colour}`} offset={at} stopColor={colour} />
        ))}
      </linearGradient>
      <Title text={scale.title} width={width} />
      <rect
        x={BAR.left}
        y={BAR.top}
        width={BAR.width}
        height={length}
        fill={`url(#${id})`}
        stroke={palette.faint}
        strokeWidth={0.5}
      />
      {barTicks(scale, length).map(({ value, text }) => (
        <g key={value} transform={`translate(0 ${BAR.top + length * (1 - fractionOf(scale, value))})`}>
          <path d={`M${BAR.left + BAR.width} 0h4`} stroke={palette.faint} />
          <text x={TEXT_LEFT} y={4}>
            {text}
          </text>
        </g>
      ))}
      {hasNoData && (
        <g transform={`translate(0 ${BAR.top + length + 12})`}>
          <rect x={BAR.left} width={BAR.width} height={11} fill={NO_DATA_COLOUR} />
          <text x={TEXT_LEFT} y={10}>
            no data
          </text>
        </g>
      )}
    </g>
  );
}

interface LevelBarProps extends KeyProps {
  readonly title: string;
  /** Lowest first. */
  readonly rows: readonly { text: string; colour: string }[];
}

/** The toolbox's `isocolorbar`: a swatch per level. Where they crowd, only every so many is named. */
export function LevelBar({ title, rows, width, height, palette }: LevelBarProps): ReactElement {
  const top = BAR.top - 6;
  const pitch = Math.min(KEY_ROW, (height - top) / rows.length);
  const every = Math.ceil((LABEL_HEIGHT - 1) / pitch);
  return (
    <g role="group" aria-label={`Levels of ${title}`}>
      <Title text={title} width={width} />
      {rows.toReversed().map(({ text, colour }, row) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a short format can print two levels alike
        <g key={row} transform={`translate(0 ${top + row * pitch})`}>
          <rect
            x={BAR.left}
            width={BAR.width}
            height={0.85 * pitch}
            fill={colour}
            stroke={palette.faint}
            strokeWidth={0.25}
          />
          {row % every === 0 && (
            <text x={TEXT_LEFT} y={0.42 * pitch + 4}>
              {fitText(text, width - TEXT_LEFT - 4)}
            </text>
          )}
        </g>
      ))}
    </g>
  );
}
