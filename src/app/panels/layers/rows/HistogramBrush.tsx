import { type PointerEvent, type ReactElement, useRef } from 'react';
import type { Histogram } from '../../../../mesh/analysis/histogram.ts';
import { formatCount, formatWithin } from '../../../../text/numbers.ts';

type Brush = [number, number] | null;

interface HistogramProps {
  readonly histogram: Histogram;
  readonly brush: Brush;
  onBrush(brush: Brush, gesture: string): void;
}

/** Dragging across the bars chooses a range of whole bins. */
export function HistogramBrush({ histogram: { edges, counts }, brush, onBrush }: HistogramProps): ReactElement {
  const anchor = useRef<number | null>(null);
  const span = edges[counts.length] - edges[0];
  const tallest = Math.max(1, ...counts);

  function brushTo(event: PointerEvent): void {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const bin = Math.min(counts.length - 1, Math.max(0, Math.floor(((event.clientX - left) / width) * counts.length)));
    anchor.current ??= bin;
    onBrush([edges[Math.min(bin, anchor.current)], edges[Math.max(bin, anchor.current) + 1]], 'brush');
  }

  return (
    <div className="histogram">
      <svg
        role="img"
        aria-label="Histogram"
        viewBox={`0 0 ${counts.length} 100`}
        preserveAspectRatio="none"
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          brushTo(event);
        }}
        onPointerMove={(event) => anchor.current !== null && brushTo(event)}
        onLostPointerCapture={() => {
          anchor.current = null;
        }}
      >
        {counts.map((count, bin) => {
          // A bin with one bad cell among millions is the one that matters, so none is too low to see.
          const height = count > 0 ? Math.max(3, (100 * count) / tallest) : 0;
          const isChosen = !brush || (edges[bin + 1] > brush[0] && edges[bin] < brush[1]);
          return (
            <rect
              // biome-ignore lint/suspicious/noArrayIndexKey: bins are known by their place
              key={bin}
              className={isChosen ? 'chosen' : undefined}
              x={bin + 0.06}
              width={0.88}
              y={100 - height}
              height={height}
            >
              <title>{`${formatCount(count)} from ${formatWithin(edges[bin], span, 3)} to ${formatWithin(edges[bin + 1], span, 3)}`}</title>
            </rect>
          );
        })}
      </svg>
      <span>{formatWithin(edges[0], span, 3)}</span>
      <span>{formatWithin(edges[counts.length], span, 3)}</span>
    </div>
  );
}
