import { formatNumber, type Tick } from '../text/numbers.ts';
import { axisTicks, tickFormat } from '../text/ticks.ts';
import { fractionOf, type Scale } from './colourScale.ts';
import { valueAt } from './ranges.ts';

const LABEL_HEIGHT = 19;

/** What is printed of a bar, whatever its length: its two ends, and the note that completes all its ticks. */
export function barTexts(scale: Scale): { ends: Tick[]; note: string; textOf(value: number): string } {
  const { min, max, logarithmic } = scale;
  const format = logarithmic && max / min >= 10 ? null : tickFormat(min, max);
  const textOf = (value: number): string => format?.text(value) ?? formatNumber(value, 4);
  const ends = [...new Set([min, max])].map((value, end) => ({
    value,
    text: `${scale.overflows[end] && min < max ? `${'≤≥'[end]} ` : ''}${textOf(value)}`,
  }));
  return { ends, note: format?.note ?? '', textOf };
}

/** Both ends of the range, and the edges of bands or round values between them, wherever there is room. Highest first. */
export function barTicks(scale: Scale, length: number): Tick[] {
  const { min, max, logarithmic, bands } = scale;
  const { ends: ticks, textOf } = barTexts(scale);
  const at = (tick: Tick): number => fractionOf(scale, tick.value) * length;
  const edges = Array.from({ length: Math.max(0, bands - 1) }, (_, i) => valueAt(scale, (i + 1) / bands));
  const inner =
    bands > 0
      ? edges.map((value) => ({ value, text: textOf(value) }))
      : axisTicks(min, max, Math.max(2, length / 48), logarithmic).ticks;
  for (const tick of inner)
    if (ticks.every((other) => Math.abs(at(other) - at(tick)) >= LABEL_HEIGHT)) ticks.push(tick);
  return ticks.sort((a, b) => b.value - a.value);
}
