import type { Scale } from '../../../figure/colourScale.ts';
import { type Ends, robustEnds, shownEnds } from '../../../figure/ranges.ts';
import { InputError } from '../../../mesh/model/errors.ts';
import { spreadSlot } from '../../../scene/jobs.ts';
import { reportOf } from '../../../scene/results.ts';
import type { Studio } from '../studio.ts';
import { updateScale } from './edit.ts';

export function lockRange(studio: Studio, { field }: Scale, [min, max]: Ends, gesture?: string): void {
  updateScale(studio, field, { min, max }, gesture);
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
