import { useEffect, useState } from 'react';
import type { Figure } from '../../figure/figure.ts';
import { visibleLineLabels } from '../../figure/picking.ts';
import type { LineLabel } from '../../scene/layers/model.ts';
import { useStudio } from '../studio/hooks.ts';

const SETTLE_MS = 60;

/** Follows the figure once it rests. Labels of earlier lines are dropped at once, since their values may be stale. */
export function useVisibleLineLabels(figure: Figure): readonly LineLabel[] {
  const studio = useStudio();
  const [visible, setVisible] = useState<readonly LineLabel[]>([]);
  useEffect(() => {
    if (figure.lineLabels.length === 0) return;
    const timer = setTimeout(
      () => visibleLineLabels(studio.scheduler.port, figure).then(setVisible, studio.messages.showError),
      SETTLE_MS,
    );
    return () => clearTimeout(timer);
  }, [studio, figure]);
  const current = new Set(figure.lineLabels.map((label) => label.at));
  return visible.filter((label) => current.has(label.at));
}
