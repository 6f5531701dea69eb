// Everything that the command prints passes through here, since names in files may hold escape sequences.

import { withoutNoise } from '../mesh/analysis/digits.ts';
import { simplexName } from '../mesh/model/names.ts';

const UNSAFE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

function printable(text: string): string {
  return text.replace(UNSAFE, escaped);
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(`${lines.map(printable).join('\n')}\n`);
}

/** JSON reads the escapes of `printLines` as the characters that they stand for. */
export function printJson(value: unknown): void {
  printLines(JSON.stringify(value, null, 2).split('\n'));
}

export function printError(message: string): void {
  process.stderr.write(`simesh: ${printable(message)}\n`);
}

/** Indented, aligned columns; `right` lists those that are set flush right. */
export function table(rows: readonly (readonly string[])[], right: readonly number[] = []): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
  }
  const pad = (cell: string, column: number): string =>
    right.includes(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return cells.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
}

export function numberText(value: number | null, digits = 7): string {
  return value === null || Number.isNaN(value) ? 'no data' : String(Number(value.toPrecision(digits)));
}

export function countsLine({ nq, nme, d, dim }: Record<'nq' | 'nme' | 'd' | 'dim', number>): string {
  return `${nq} ${nq === 1 ? 'vertex' : 'vertices'}, ${nme} ${simplexName(d, nme)} in ${dim}D`;
}

export function noticeLines(notices: readonly string[]): string[] {
  return notices.length === 0 ? [] : ['', ...notices.map((notice) => `Note: ${notice}`)];
}

export function pointText(point: readonly number[], digits: number): string {
  return `(${withoutNoise(point)
    .map((x) => numberText(x, digits))
    .join(', ')})`;
}
