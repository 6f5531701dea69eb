import type { Profile } from '../analysis/profile.ts';
import { joinPolylines } from '../cut/polylines.ts';
import { componentNames } from '../fields/components.ts';
import type { LevelPatch } from '../model/patch.ts';

/** A spreadsheet runs text that starts like a formula, unless an apostrophe comes first. */
function textCell(text: string): string {
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Numbers are written in full, so that they read back exactly. */
function table(header: readonly string[], rows: readonly (readonly number[])[]): string {
  const top = header.map(textCell).join(',');
  // Without this mark, Excel takes the text for the local code page.
  const mark = /\P{ASCII}/u.test(top) ? '\ufeff' : '';
  return `${mark}${[top, ...rows.map((row) => row.join(','))].join('\n')}\n`;
}

/** A row per point of each joined line, in order; a closed line ends with its first point again. */
export function isolinesCsv(lines: LevelPatch, fieldName = 'value'): string {
  const rows = joinPolylines(lines).flatMap(({ level, closed, points }, line) =>
    Array.from({ length: points.length / 3 }, (_, i) => {
      return [line + 1, lines.levels[level], Number(closed), ...points.subarray(3 * i, 3 * i + 3)];
    }),
  );
  return table(['line', fieldName, 'closed', 'x', 'y', 'z'], rows);
}

/** A row per sample. `run` goes up by one after each gap. */
export function profileCsv({ runs }: Profile, fieldName = 'value', names?: readonly string[]): string {
  const components = componentNames({ components: runs[0]?.[0].values.length ?? 1, componentNames: names });
  const columns = components.length ? components.map((component) => `${fieldName}.${component}`) : [fieldName];
  const rows = runs.flatMap((run, index) =>
    run.map(({ distance, position, values }) => [index + 1, distance, ...position, ...values]),
  );
  return table(['run', 'distance', 'x', 'y', 'z', ...columns], rows);
}
