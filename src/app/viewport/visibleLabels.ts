import { useEffect, useState } from 'react';
import { ask, reportFailure } from '../engine/live.ts';
import type { Figure } from '../figure/figure.ts';
import type { LineLabel } from '../layers/kind.ts';
import { pickTargets } from './hover.ts';

/** The labels along lines that no opaque face hides. */
export async function visibleLineLabels({ lineLabels, view, bounds, items }: Figure): Promise<readonly LineLabel[]> {
  if (lineLabels.length === 0) return lineLabels;
  const points = lineLabels.map((label) => label.at);
  const seen = await ask((api) => api.areVisible({ view, bounds, targets: pickTargets(items) }, points));
  return lineLabels.filter((_, index) => seen[index]);
}

const SETTLE_MS = 60;

/** Follows the figure once it rests. Labels of earlier lines are dropped at once, since their values may be stale. */
export function useVisibleLineLabels(figure: Figure): readonly LineLabel[] {
  const [visible, setVisible] = useState<readonly LineLabel[]>([]);
  useEffect(() => {
    if (figure.lineLabels.length === 0) return;
    const timer = setTimeout(() => visibleLineLabels(figure).then(setVisible, reportFailure), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [figure]);
  const current = new Set(figure.lineLabels.map((label) => label.at));
  return visible.filter((label) => current.has(label.at));
}
