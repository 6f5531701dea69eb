import type { ReactElement } from 'react';
import type { Figure } from '../../figure/figure.ts';
import type { LineLabel } from '../../layers/kind.ts';
import { FIGURE_FONT, FIGURE_FONT_SIZE } from '../../text/width.ts';
import { AxisGrid, AxisLabels } from './Axes.tsx';
import { Charts } from './Charts.tsx';
import { Colorbar, LevelBar } from './Colorbar.tsx';
import { Legend } from './Legend.tsx';
import { Caption, LineLabels, Notes } from './Notes.tsx';

// All of a figure but its shapes, as SVG that depends on no style sheet: the window and the exports share it.

/** What lies behind the shapes. */
export function Backdrop({ figure }: { figure: Figure }): ReactElement | null {
  return figure.axes && <AxisGrid figure={figure} />;
}

interface ForegroundProps {
  readonly figure: Figure;
  /** Those of the figure's that are not hidden. */
  readonly lineLabels: readonly LineLabel[];
  /** Adds the buttons that only the window needs. */
  readonly isInteractive?: boolean;
}

/** What lies in front of the shapes. */
export function Foreground({ figure, lineLabels, isInteractive = false }: ForegroundProps): ReactElement {
  const { palette, area, keyWidth, placedKeys } = figure;
  return (
    <g fontFamily={FIGURE_FONT} fontSize={FIGURE_FONT_SIZE} fill={palette.ink}>
      {figure.axes && <AxisLabels figure={figure} names={figure.axes} />}
      <LineLabels figure={figure} labels={lineLabels} />
      {placedKeys.map((key) => (
        <g key={key.top} transform={`translate(${Math.round(area.width)} ${key.top})`}>
          {/* It keeps the key readable over a mesh that was zoomed into the column. */}
          {isInteractive && (
            <rect y={-6} width={keyWidth - 6} height={key.height + 12} rx={6} fill={palette.paper} opacity={0.88} />
          )}
          {key.kind === 'legend' && <Legend {...key} width={keyWidth} palette={palette} />}
          {key.kind === 'colorbar' && <Colorbar {...key} width={keyWidth} palette={palette} />}
          {key.kind === 'levels' && <LevelBar {...key} width={keyWidth} palette={palette} />}
        </g>
      ))}
      <Charts figure={figure} />
      <Caption figure={figure} />
      <Notes figure={figure} isInteractive={isInteractive} />
    </g>
  );
}
