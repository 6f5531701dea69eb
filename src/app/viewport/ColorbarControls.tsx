import { type KeyboardEvent, type PointerEvent, type ReactElement, useRef, useState } from 'react';
import type { Scale } from '../../figure/colourScale.ts';
import type { Figure } from '../../figure/figure.ts';
import { BAR } from '../../figure/keys.ts';
import { stripOf } from '../../figure/overlay/colorbar.ts';
import { barHistogram } from '../../figure/ranges.ts';
import { spreadSlot } from '../../scene/jobs.ts';
import { reportOf } from '../../scene/results.ts';
import { dragEnd, setEnd } from '../studio/actions/scales.ts';
import { useComputed, useStudio } from '../studio/hooks.ts';
import { ColorbarMenu } from './ColorbarMenu.tsx';

// The window's additions to a colorbar: a histogram, a grip at each end, and a click for its menu. Exports have none.

const HISTOGRAM_WIDTH = 22;

interface StripProps {
  readonly scale: Scale;
  /** In pixels. The strip runs down from y = 0. */
  readonly length: number;
}

function BarHistogram({ scale, length }: StripProps): ReactElement | null {
  const sample = useComputed(({ results }) => reportOf(results.get(spreadSlot(scale.field)), 'spread')?.sample);
  if (!sample) return null;
  const counts = barHistogram(sample, scale);
  const tallest = Math.max(1, ...counts);
  // By square roots, so that a thin tail still shows beside a peak.
  const steps = counts.map(
    (count, bin) =>
      `H${(BAR.left - 2 - HISTOGRAM_WIDTH * Math.sqrt(count / tallest)).toFixed(1)}V${(length * (1 - (bin + 1) / counts.length)).toFixed(1)}`,
  );
  return (
    <path
      className="bar-histogram"
      role="img"
      aria-label={`Histogram of ${scale.field}`}
      d={`M${BAR.left - 2} ${length}${steps.join('')}H${BAR.left - 2}z`}
    />
  );
}

function EndGrip({ scale, length, end }: StripProps & { end: 'min' | 'max' }): ReactElement {
  const studio = useStudio();
  // A drag is measured on the bar as it was at the press, since the bar changes under it.
  const press = useRef<{ y: number; scale: Scale } | null>(null);
  const [travel, setTravel] = useState(0);
  const home = end === 'max' ? 1 : 0;

  function onPointerMove({ clientY }: PointerEvent): void {
    if (!press.current) return;
    setTravel(clientY - press.current.y);
    dragEnd(studio, press.current.scale, end, home - (clientY - press.current.y) / length);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const sign = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!sign) return;
    event.preventDefault();
    dragEnd(studio, scale, end, home + sign * (event.shiftKey ? 0.1 : 0.02));
  }
  return (
    <g
      className="bar-grip"
      role="slider"
      tabIndex={0}
      aria-label={`${end === 'max' ? 'Top' : 'Bottom'} of the range of ${scale.field}`}
      aria-orientation="vertical"
      aria-valuenow={scale[end]}
      transform={`translate(${BAR.left} ${(1 - home) * length + travel})`}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        press.current = { y: event.clientY, scale };
      }}
      onPointerMove={onPointerMove}
      onLostPointerCapture={() => {
        press.current = null;
        setTravel(0);
      }}
      onDoubleClick={() => setEnd(studio, scale, end, null)}
      onKeyDown={onKeyDown}
    >
      <title>Drag to change this end of the range; double-click to free it</title>
      <rect className="reach" x={-8} y={-7} width={BAR.width + 12} height={14} />
      <rect className="grip-face" x={-3} y={-3} width={BAR.width + 6} height={6} rx={3} />
    </g>
  );
}

function BarControls({ scale, length, width }: StripProps & { width: number }): ReactElement {
  const anchor = useRef<SVGRectElement>(null);
  const [isOpen, setOpen] = useState(false);
  const isStrip = !scale.categories && scale.min < scale.max;
  return (
    <g className="bar-controls">
      {isStrip && <BarHistogram scale={scale} length={length} />}
      <rect
        ref={anchor}
        className="bar-button"
        role="button"
        tabIndex={0}
        aria-label={`Choose the colours of ${scale.field}`}
        x={BAR.left}
        y={-7}
        width={Math.min(70, width - 2 * BAR.left)}
        height={length + 14}
        onClick={() => setOpen(true)}
        onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && setOpen(true)}
      >
        <title>Click for the colour map and the range</title>
      </rect>
      {isStrip && (['min', 'max'] as const).map((end) => <EndGrip key={end} scale={scale} length={length} end={end} />)}
      {isOpen && <ColorbarMenu scale={scale} anchor={anchor} onClose={() => setOpen(false)} />}
    </g>
  );
}

export function ColorbarControls({ figure: { placedKeys, area, keyWidth, font } }: { figure: Figure }): ReactElement[] {
  return placedKeys.flatMap((key) => {
    if (key.kind !== 'colorbar') return [];
    const { top, length } = stripOf(key, { width: keyWidth, height: key.height }, font);
    return (
      <g key={key.scale.field} transform={`translate(${Math.round(area.width)} ${key.top + top})`}>
        <BarControls scale={key.scale} length={length} width={keyWidth} />
      </g>
    );
  });
}
