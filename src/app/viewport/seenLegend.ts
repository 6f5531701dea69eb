import { useEffect, useState } from 'react';
import type { Figure } from '../../figure/figure.ts';
import { Pacer } from '../../figure/Pacer.ts';
import { hasLegendToCut, seenGroups, withSeenLegend } from '../../figure/seenLegend.ts';

const SETTLE_MS = 80;
const MOST_ROWS = 16;

/** The figure with its legend cut down to what shows. The legend holds still while the view moves, and follows once it rests. */
export function useSeenLegend(figure: Figure): { figure: Figure; isPending: boolean } {
  const [last, setLast] = useState<{ of: Figure; seen: ReadonlySet<number> } | null>(null);
  const isCut = hasLegendToCut(figure);
  useEffect(() => {
    if (!isCut) return;
    const controller = new AbortController();
    const { signal } = controller;
    const look = (): Promise<void> =>
      seenGroups(figure, new Pacer(signal)).then(
        (seen) => (signal.aborted ? undefined : setLast({ of: figure, seen })),
        (error) => (signal.aborted ? undefined : reportError(error)),
      );
    const timer = setTimeout(look, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [figure, isCut]);
  if (!isCut) return { figure, isPending: false };
  return { figure: withSeenLegend(figure, last?.seen ?? new Set(), MOST_ROWS), isPending: last?.of !== figure };
}
