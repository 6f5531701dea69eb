import { InputError } from '../../model/errors.ts';
import { trimmed, withRoom } from '../build/grow.ts';
import type { InputFile } from '../io/file.ts';
import { decodeText, grouped, quoted } from '../io/text.ts';
import { LIMITS } from '../limits.ts';
import { type Dialect, dialectOf, looksNumeric, parseCell, splitLine } from './dialect.ts';

export interface Table {
  /** The line above the numbers, split like them; null if there is none. */
  readonly header: readonly string[] | null;
  /** Every cell, row after row. */
  readonly cells: Float64Array;
  /** The lengths of the rows, where they change: the first row and each that differs from the one before. */
  readonly widths: readonly { line: number; width: number }[];
  /** By column, the first cell that holds text. */
  readonly texts: ReadonlyMap<number, { line: number; text: string }>;
  /** Rows of the table at which a blank line stood. */
  readonly blanks: readonly number[];
  readonly guess?: string;
}

const COMMENT = /^\s*(#(?!n\/a)|%|\/\/)/i;
const BLANK = /^[\s,;|"]*$/;

/** The lines of the file, some thousands at a time. */
async function* linesOf(file: InputFile): AsyncIterable<string[]> {
  let pending: Uint8Array[] = [];
  let pendingBytes = 0;
  const flush = (): string[] => {
    const bytes = new Uint8Array(pendingBytes);
    pending.reduce((at, chunk) => {
      bytes.set(chunk, at);
      return at + chunk.length;
    }, 0);
    [pending, pendingBytes] = [[], 0];
    return decodeText(bytes).split(/\r*\n|\r/);
  };
  const hold = (chunk: Uint8Array): void => {
    pending.push(chunk);
    pendingBytes += chunk.length;
    if (pendingBytes > LIMITS.lineBytes)
      throw new InputError(`${file.name} has a line of over ${grouped(LIMITS.lineBytes)} bytes.`);
  };
  for await (const chunk of (await file.open()).chunks) {
    const end = chunk.lastIndexOf(10) + 1;
    if (end > 0) {
      hold(chunk.subarray(0, end));
      yield flush().slice(0, -1);
    }
    hold(new Uint8Array(chunk.subarray(end)));
  }
  yield flush();
}

/** Brackets and an assignment around a pasted array, and the end-of-file mark of DOS, are not data. */
function cleaned(line: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the end-of-file mark
  return /[[\]\x1a]/.test(line) && !/[a-z]\s*\[/i.test(line) ? line.replace(/^\s*\w+\s*=|[[\]\x1a]|;\s*$/g, ' ') : line;
}

/** Finds, among a file's first lines, where the numbers start, how they are spelled, and their header. */
export function surveyLines(
  lines: readonly string[],
): { first: number; dialect: Dialect; header: string[] | null } | null {
  const rest = lines.map((line, index) => ({ line: cleaned(line), index })).filter(({ line }) => !BLANK.test(line));
  const data = rest.filter(({ line }) => !COMMENT.test(line));
  const numeric = data.filter(({ line }) => looksNumeric(line));
  if (numeric.length === 0 || 2 * numeric.length < data.length) return null;
  const aboveOf = (index: number): string | undefined =>
    rest.findLast((entry) => entry.index < index && !/^sep=.$/i.test(entry.line.trim()))?.line.replace(COMMENT, '');
  const sample = numeric.slice(numeric.length > 1 && /[a-cg-z]/i.test(numeric[0].line) ? 1 : 0, 2000);
  const dialect = dialectOf(
    sample.map(({ line }) => line.slice(0, 4096)),
    aboveOf(sample[0].index),
  );

  // Rows start where no column has text, except those that have it further down too.
  const textual = (line: string): boolean[] =>
    splitLine(line, dialect).map((cell) => parseCell(cell, dialect) === null);
  const typical = textual(sample[sample.length - 1].line);
  const isRow = (line: string): boolean => textual(line).every((text, column) => !text || typical[column]);
  // pandas heads unnamed columns with their numbers, after an empty cell for its index.
  const start =
    numeric.find(({ line }, rank) => isRow(line) && !(rank === 0 && /^("")?[,;]0(\D1\b.*)?$/.test(line))) ?? numeric[0];
  const above = aboveOf(start.index);
  if (above === undefined) return { first: start.index, dialect, header: null };
  const single = dialect.delimiter === null && typical.length === 1 && !COMMENT.test(lines[start.index - 1]);
  return { first: start.index, dialect, header: splitLine(above, single ? { ...dialect, delimiter: '\t' } : dialect) };
}

export async function parseTable(file: InputFile): Promise<Table> {
  let survey: ReturnType<typeof surveyLines> = null;
  let cells = new Float64Array(0);
  let [count, rows, number] = [0, 0, 0];
  const widths: { line: number; width: number }[] = [];
  const texts = new Map<number, { line: number; text: string }>();
  const blanks: number[] = [];
  for await (const lines of linesOf(file)) {
    survey ??= surveyLines(lines.slice(0, 4000));
    if (!survey) break;
    const { first, dialect } = survey;
    for (const raw of lines) {
      if (number++ < first || COMMENT.test(raw)) continue;
      const line = cleaned(raw);
      if (BLANK.test(line)) {
        blanks.push(rows);
        continue;
      }
      const row = splitLine(line, dialect);
      if (row.length !== widths.at(-1)?.width) widths.push({ line: number, width: row.length });
      cells = withRoom(cells, count + row.length);
      for (let column = 0; column < row.length; column++) {
        const value = parseCell(row[column], dialect);
        if (value === null && !texts.has(column)) texts.set(column, { line: number, text: quoted(row[column]) });
        cells[count++] = value ?? Number.NaN;
      }
      rows++;
    }
  }
  if (!survey) throw new InputError(`${file.name} holds no rows of numbers.`);
  return { header: survey.header, cells: trimmed(cells, count), widths, texts, blanks, guess: survey.dialect.guess };
}
