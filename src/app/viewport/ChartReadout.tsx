import { type KeyboardEvent, type PointerEvent, type ReactElement, useMemo, useState } from 'react';
import { type ChartFrame, chartFrames } from '../../figure/chart/frame.ts';
import { readChart, readingRows } from '../../figure/chart/reading.ts';
import { readoutMarkup } from '../../figure/chart/readout.ts';
import type { Figure } from '../../figure/figure.ts';
import { MarkupView } from './MarkupView.tsx';

/** In shares of the chart's width. */
const KEY_STEPS: Record<string, number> = { ArrowLeft: -0.02, ArrowRight: 0.02, Home: -1, End: 1 };

function Readout({ figure, frame }: { figure: Figure; frame: ChartFrame }): ReactElement {
  // A share, not a reading, so that the numbers follow the data while time plays.
  const [share, setShare] = useState<number | null>(null);
  const { plot, origin, chart } = frame;
  const width = plot.right - plot.left;
  const reading = readChart(frame, plot.left + (share ?? 0) * width);
  const moveTo = (to: number): void => setShare(Math.max(0, Math.min(1, to)));

  function onPointer({ clientX, currentTarget }: PointerEvent): void {
    moveTo((clientX - currentTarget.getBoundingClientRect().left - plot.left) / width);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    moveTo((share ?? 0) + KEY_STEPS[event.key]);
  }

  return (
    <>
      <rect
        x={origin[0]}
        y={origin[1]}
        width={frame.width}
        height={frame.height}
        fill="none"
        pointerEvents="all"
        cursor="crosshair"
        style={{ outline: 0 }}
        role="slider"
        tabIndex={0}
        aria-label={`Read the chart of ${chart.curves[0].title}`}
        aria-valuemin={0}
        aria-valuemax={chart.length}
        aria-valuenow={reading.distance}
        aria-valuetext={readingRows(frame, reading, figure.summary)
          .map((row) => row.join(' '))
          .join(', ')}
        onPointerDown={onPointer}
        onPointerMove={onPointer}
        onPointerLeave={() => setShare(null)}
        onFocus={() => moveTo(share ?? 0)}
        onBlur={() => setShare(null)}
        onKeyDown={onKeyDown}
      />
      {share !== null && (
        <g role="group" aria-label="Chart readout">
          <MarkupView markup={readoutMarkup(figure, frame, reading)} />
        </g>
      )}
    </>
  );
}

/** What each chart says under the pointer, or where the arrow keys have led. */
export function ChartReadout({ figure }: { figure: Figure }): ReactElement[] {
  const frames = useMemo(() => chartFrames(figure), [figure]);
  // biome-ignore lint/suspicious/noArrayIndexKey: charts have no identity but their place
  return frames.map((frame, index) => <Readout key={index} figure={figure} frame={frame} />);
}
