import { uniteRanges } from '../mesh/model/field.ts';
import { rangeSlot, spreadSlot } from '../scene/jobs.ts';
import { scaleSettings } from '../scene/lookup.ts';
import { type Results, reportOf } from '../scene/results.ts';
import type { Scene } from '../scene/schema.ts';
import type { FieldUse } from '../workers/protocol.ts';
import { resolveScale, type Scale } from './colourScale.ts';

export function fieldScale(scene: Scene, results: Results, field: FieldUse): Scale {
  const settings = scaleSettings(scene, field.name);
  const overSteps = settings.allSteps ? results.get(rangeSlot(field.name)) : undefined;
  // Layers on cells of different dimensions still share one scale.
  const ranges = [...results.values()].flatMap((result) =>
    result.field?.name === field.name && (result.shape || result === overSteps) ? result.field.range : [],
  );
  const { categories } =
    reportOf(overSteps, 'rangeOverSteps') ?? reportOf(results.get(spreadSlot(field.name)), 'spread') ?? {};
  return resolveScale(
    settings,
    { ...field, range: ranges.length > 0 ? ranges.reduce(uniteRanges) : field.range },
    categories,
  );
}
