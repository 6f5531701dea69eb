import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { probeRows } from '../../scene/readingText.ts';
import { Facts } from '../controls/Row.tsx';
import { useHover, useStudio, useSummary } from '../studio/hooks.ts';

const OFFSET = 16;

/** Everything that is known of the point under the pointer. */
export function ProbeCard(): ReactElement | null {
  const { pixel, hit } = useHover((hover) => hover);
  const { width, height } = useStore(useStudio().figure.store);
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
