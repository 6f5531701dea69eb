import { slotOf } from '../../../scene/jobs.ts';
import { findLayer } from '../../../scene/lookup.ts';
import { reportOf } from '../../../scene/results.ts';
import type { Line } from '../../../scene/values.ts';
import type { Studio } from '../studio.ts';

/**
 * Gives a plot the line that the worker has chosen for it, so that it gets handles and holds still from then on.
 * The user did not edit it, so this is no undo step.
 */
export function keepChosenLine({ history, scheduler }: Studio, id: string): void {
  const plot = findLayer(history.scene, id);
  const report = reportOf(scheduler.computed.results.get(slotOf({ id })), 'profile');
  if (plot?.kind !== 'profile' || plot.line || !report?.isChosen) return;
  const line: Line = [[...report.line[0]], [...report.line[1]]];
  const projectAlong = plot.projectAlong ?? report.projected?.along ?? null;
  history.amend({
    layers: history.scene.layers.map((layer) => (layer === plot ? { ...plot, line, projectAlong } : layer)),
  });
}
