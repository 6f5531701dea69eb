import type { Scale } from '../../../figure/colourScale.ts';
import { draggedEnds, type Ends, robustEnds, shownEnds } from '../../../figure/ranges.ts';
import { InputError } from '../../../mesh/model/errors.ts';
import { spreadSlot } from '../../../scene/jobs.ts';
import { reportOf } from '../../../scene/results.ts';
import type { Studio } from '../studio.ts';
import { updateScale } from './edit.ts';

/** Follows the drag of one end. The other end goes on following the field, unless it mirrors this one. */
export function dragEnd(studio: Studio, scale: Scale, end: 'min' | 'max', fraction: number): void {
  const ends = draggedEnds(scale, end, fraction);
  if (!ends) return;
  const [min, max] = ends;
  const change = scale.symmetric && !scale.logarithmic ? { min, max } : end === 'min' ? { min } : { max };
  updateScale(studio, scale.field, change, 'colorbar');
}

function lockIfFound(studio: Studio, scale: Scale, ends: Ends | null, otherwise: string): void {
  if (!ends) {
    studio.messages.showNotice(otherwise);
    return;
  }
  // Zero stays in the middle of a diverging map, if the new range reaches to both sides of it.
  const reach = Math.max(-ends[0], ends[1]);
  const staysSymmetric = scale.symmetric && ends[0] < 0 && ends[1] > 0;
  const [min, max] = staysSymmetric ? [-reach, reach] : ends;
  updateScale(studio, scale.field, { min, max, symmetric: scale.settings.symmetric && staysSymmetric });
}

export function rangeFromShown(studio: Studio, scale: Scale): void {
  lockIfFound(
    studio,
    scale,
    shownEnds(studio.figure.current().items, scale),
    `What is drawn has no range of ${scale.title}: it is all one value, or has none.`,
  );
}

export function rangeWithoutOutliers(studio: Studio, scale: Scale): void {
  const sample = reportOf(studio.scheduler.computed.results.get(spreadSlot(scale.field)), 'spread')?.sample;
  const ends = sample ? robustEnds(sample, scale) : null;
  lockIfFound(
    studio,
    scale,
    ends,
    sample ? `Without its outliers, ${scale.title} is all one value.` : `Show ${scale.title} first.`,
  );
}

/** Sets one end of the range, or lets it follow the field again. A symmetric scale mirrors it. */
export function setEnd(
  studio: Studio,
  { field, settings, symmetric, logarithmic }: Scale,
  end: 'min' | 'max',
  value: number | null,
): void {
  const isMirrored = symmetric && !logarithmic && (value === null || (end === 'max' ? value > 0 : value < 0));
  const mirror = value && -value;
  const min = end === 'min' ? value : isMirrored ? mirror : settings.min;
  const max = end === 'max' ? value : isMirrored ? mirror : settings.max;

  if (min !== null && max !== null && min >= max) throw new InputError('The minimum must be below the maximum.');
  // An end on the other side of zero cannot be mirrored, and a symmetric scale would ignore it.
  updateScale(studio, field, { min, max, ...(!isMirrored && !logarithmic && { symmetric: false }) });
}
