import type { ReactElement } from 'react';
import { KEY_ROW, type LegendEntry } from '../../figure/keys.ts';
import type { Palette } from '../../figure/palette.ts';
import { formatCount } from '../../text/numbers.ts';
import { fitText, textWidth } from '../../text/width.ts';

export interface KeyProps {
  readonly width: number;
  readonly height: number;
  readonly palette: Palette;
}

const TEXT_LEFT = 28;

function Swatch({ d, colour }: LegendEntry): ReactElement {
  if (d === 0) return <circle cx={15} cy={8.5} r={4} fill={colour} />;
  return d === 1 ? (
    <rect x={8} y={7} width={14} height={3} fill={colour} />
  ) : (
    <rect x={8} y={3} width={14} height={11} rx={2} fill={colour} />
  );
}

export function Legend({
  entries,
  width,
  height,
  palette,
}: KeyProps & { entries: readonly LegendEntry[] }): ReactElement {
  const rows = Math.floor(height / KEY_ROW + 1e-6);
  const shown = entries.length <= rows ? entries : entries.slice(0, rows - 1);
  return (
    <g role="list" aria-label="Legend">
      {shown.map((entry, row) => {
        const id = `${entry.symbol}${entry.label}`;
        return (
          <g key={id} role="listitem" transform={`translate(0 ${row * KEY_ROW})`}>
            <Swatch {...entry} />
            <text x={TEXT_LEFT} y={12.5}>
              {entry.symbol}
              <tspan dy={2.5} fontSize={9.5}>
                {entry.label}
              </tspan>
              <tspan dy={-2.5}>
                {entry.name && ` ${fitText(entry.name, width - TEXT_LEFT - 8 - textWidth(`${id} `))}`}
              </tspan>
            </text>
          </g>
        );
      })}
      {shown.length < entries.length && (
        <text role="listitem" x={8} y={shown.length * KEY_ROW + 12.5} fill={palette.faint}>
          and {formatCount(entries.length - shown.length)} more
        </text>
      )}
    </g>
  );
}
