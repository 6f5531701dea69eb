import { parseNumber } from '../io/text.ts';

const MISSING = /^(|n\/?a|null|none|#(n\/a|div\/0!|value!|num!|ref!|null!|name\?))$/i;
const GROUPED_BEFORE_POINT = /^[+-]?[1-9]\d{0,2}([, ']\d{3})+(\.\d+)?$/;
const GROUPED_BEFORE_COMMA = /^[+-]?[1-9]\d{0,2}([. ']\d{3})+(,\d+)?$/;

/** A cell's value: NaN if it is marked as missing, null if it is text. */
export function parseCell(cell: string, decimalComma: boolean): number | null {
  const plain = decimalComma && cell.includes('.') ? Number.NaN : Number(decimalComma ? cell.replace(',', '.') : cell);
  // `Number` also takes empty text, and prefixes such as 0x.
  if (Number.isFinite(plain) && cell !== '' && !(cell.charCodeAt(1) > 57 && cell[0] === '0')) return plain;
  if (MISSING.test(cell)) return Number.NaN;
  const text = cell.normalize('NFKC').replace(/[−–]/g, '-');
  if (!decimalComma) return parseNumber(GROUPED_BEFORE_POINT.test(text) ? text.replace(/[, ']/g, '') : text);
  const ungrouped = GROUPED_BEFORE_COMMA.test(text) ? text.replace(/[. ']/g, '') : text;
  return ungrouped.includes('.') ? null : parseNumber(ungrouped.replace(',', '.'));
}
