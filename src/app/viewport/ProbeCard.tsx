import type { ReactElement } from 'react';
import { Facts } from '../controls/Row.tsx';
import { useSummary } from '../engine/results.ts';
import { useViewportSize } from '../figure/live.ts';
import { probeRows } from '../layers/probes/text.ts';
import { usePointer } from './hover.ts';

const OFFSET = 16;

/** Everything that is known of the point under the pointer. */
export function ProbeCard(): ReactElement | null {
  const { pixel, hit } = usePointer();
  const { width, height } = useViewportSize();
  const summary = useSummary();
  if (!pixel || !hit) return null;
  const [x, y] = pixel;
  const place = {
    ...(x < width / 2 ? { left: x + OFFSET } : { right: width - x + OFFSET }),
    ...(y < height / 2 ? { top: y + OFFSET } : { bottom: height - y + OFFSET }),
  };
  return (
    <div className="probe-card" role="status" aria-label="Probe" style={place}>
      <Facts rows={probeRows(hit.reading, summary)} />
    </div>
  );
}
