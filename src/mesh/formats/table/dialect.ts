import { parseNumber } from '../io/text.ts';

/** How a table spells its rows. */
export interface Dialect {
  /** Null for runs of blanks. */
  readonly delimiter: string | null;
  readonly decimalComma: boolean;
  /** Set where the rows fit another reading too. */
  readonly guess?: string;
}

const MISSING = /^(|n\/?a|#n\/a|null|none)$/i;

/** The cells of a line, trimmed and without their quotes. */
export function splitLine(line: string, { delimiter }: Dialect): string[] {
  if (!line.includes('"')) {
    return delimiter === null ? line.trim().split(/\s+/) : line.split(delimiter).map((cell) => cell.trim());
  }
  const cells = [''];
  for (const [piece] of (delimiter === null ? line.trim() : line).matchAll(/"(?:[^"]|"")*"|\s+(?=\S)|./gs)) {
    if (piece.length > 1 && piece[0] === '"') cells[cells.length - 1] += piece.slice(1, -1).replaceAll('""', '"');
    else if (delimiter === null && /^\s/.test(piece)) cells.push('');
    else {
      const [rest, ...more] = delimiter === null ? [piece] : piece.split(delimiter);
      cells[cells.length - 1] += rest;
      cells.push(...more);
    }
  }
  return cells.map((cell) => cell.trim());
}

/** A cell's value: NaN if it is marked as missing, null if it is text. */
export function parseCell(cell: string, { decimalComma }: Dialect): number | null {
  const text = decimalComma ? cell.replace(',', '.') : cell;
  const plain = Number(text);
  // `Number` also takes empty text and prefixes such as 0x.
  if (Number.isFinite(plain) && text !== '' && !/^0[box]/i.test(text))
    return decimalComma && cell.includes('.') ? null : plain;
  return MISSING.test(cell) ? Number.NaN : parseNumber(text.replace(/−/g, '-'));
}

/** Whether a line is made of numbers, in whatever dialect, leaving room for columns of text. */
export function looksNumeric(line: string): boolean {
  const cells = line.split(/[\s,;|"]+/).filter((cell) => cell !== '');
  const numbers = cells.filter((cell) => parseCell(cell, { delimiter: null, decimalComma: false }) !== null).length;
  return numbers > 0 && (numbers === cells.length || (/[,;\t|]/.test(line) && 2 * numbers >= cells.length));
}

/** Commas alone: either they separate columns, or the one column has decimal commas. */
function commaDialect(rows: readonly string[], header: string | undefined): Dialect {
  const columns = { delimiter: ',', decimalComma: false };
  if (!rows.every((row) => /^[+−-]?(\d+(,\d+)?(e[+-]?\d+)?|nan|inf)$/i.test(row.trim()))) return columns;
  const oneColumn = { delimiter: ';', decimalComma: true };
  if (header !== undefined) return splitLine(header, columns).length > 1 ? columns : oneColumn;
  if (rows.some((row) => !row.includes(',') || /,0\d/.test(row))) return oneColumn;
  return { ...oneColumn, guess: 'Its commas were read as decimal commas. If they separate two columns, add a header.' };
}

/** Tells the dialect from rows of numbers and the line above them. */
export function dialectOf(rows: readonly string[], header: string | undefined): Dialect {
  const text = rows.join('\n');
  const bare = text.replace(/"[^"\n]*"/g, '');
  const decimalComma = /\d,\d/.test(text) && !/\d\.\d/.test(text);
  if (/;[^\n]/.test(bare) || (bare.includes(';') && !bare.includes(','))) return { delimiter: ';', decimalComma };
  if (bare.includes('|')) return { delimiter: '|', decimalComma };
  const spaced = /[^\s,][^\S\n]+[^\s,]/.test(bare);
  if (bare.includes(',') && !(spaced && decimalComma)) {
    return bare === text ? commaDialect(rows, header) : { delimiter: ',', decimalComma: /"[^",]*\d,\d+"/.test(text) };
  }
  if (bare !== text && header?.includes(',') && !spaced) return { delimiter: ',', decimalComma };
  // Tabs that only indent or pad, as FreeFEM's do, count as blanks.
  const tabbed = bare.includes('\t') && !/\t | \t|\d +[\d-]/.test(bare) && !rows.every((row) => row.startsWith('\t'));
  return { delimiter: tabbed ? '\t' : null, decimalComma };
}
