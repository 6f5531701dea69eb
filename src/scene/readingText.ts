import { DIGITS_OF_CHORDS, withoutNoise } from '../mesh/analysis/digits.ts';
import { groupTitle } from '../mesh/model/names.ts';
import { formatNumber, formatPoint, formatWithin } from '../text/numbers.ts';
import type { FieldUse, Summary } from '../workers/protocol.ts';
import type { Reading } from '../workers/reading.ts';

export function positionText(position: readonly number[], { bounds, dim }: Summary): string {
  return formatPoint(position.slice(0, dim), 2 * bounds.radius);
}

/** The length of an isoline or the area of an isosurface. In curved elements these are chords, and have fewer right digits. */
export function measureText(measure: number, { order }: Summary): string {
  return formatNumber(measure, order > 0 ? DIGITS_OF_CHORDS : 6);
}

export function scalarText({ range }: FieldUse, value: number): string {
  return formatWithin(value, range.max - range.min, 6);
}

export function valueText(name: string, values: readonly number[], summary: Summary): string {
  const range = summary.fields.find((field) => field.name === name)?.range;
  const texts = withoutNoise(values).map((value) =>
    formatWithin(value, range ? range.max - range.min : 0, values.length > 1 ? 4 : 6),
  );
  return values.length > 1 ? `(${texts.join(', ')})` : texts[0];
}

export function groupsText({ groups }: Reading, summary: Summary): string {
  return groups
    .flatMap((index) => (summary.groups[index] ? groupTitle(summary.d, summary.groups[index]) : []))
    .join(', ');
}

const MOST_IDS = 10;

function idsText(ids: readonly number[]): string {
  return ids.length > MOST_IDS ? `${ids.slice(0, 8).join(', ')} and ${ids.length - 8} more` : ids.join(', ');
}

/** Everything in a reading, as names and texts. */
export function probeRows(reading: Reading, summary: Summary): [string, string][] {
  return [
    ['Point', positionText(reading.position, summary)],
    ['Label', groupsText(reading, summary)],
    ['Element', reading.elementId === null ? 'not in the file' : String(reading.elementId)],
    ['Vertices', idsText(reading.vertexIds)],
    ['Nearest vertex', String(reading.nearestVertexId)],
    ...reading.fields.map(({ name, values }): [string, string] => [name, valueText(name, values, summary)]),
  ];
}
