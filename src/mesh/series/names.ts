// What the numbers in the names of a series' files say.

/** Text and runs of digits in turn: the digits are at the odd places. */
export const runsOf = (name: string): string[] => name.split(/(\d+)/);

/** The odd places at which lists of runs differ. */
export function varyingPlaces(names: readonly (readonly string[])[]): number[] {
  return [...names[0].keys()].filter((at) => at % 2 === 1 && names.some((runs) => runs[at] !== names[0][at]));
}

/** Whether the text before a number says that it counts the pieces of a parallel run. */
export const countsPieces = (before: string): boolean =>
  /(?<![a-z])(rank|proc|process|processor|piece|partition|cpu)[._-]?$/i.test(before);

function isEvenlySpaced(numbers: readonly number[]): boolean {
  const sorted = [...new Set(numbers)].sort((a, b) => a - b);
  const gaps = sorted.slice(1).map((number, i) => number - sorted[i]);
  return gaps.every((gap) => Math.abs(gap - gaps[0]) <= 1e-9 * gap);
}

/** Whether the digits after a dot count on, as in 1.9, 1.10, and are no decimals, as in 0.25, 0.5. */
function countOn(numbers: readonly string[]): boolean {
  const parts = numbers.map((number) => /^(\d+)\.(0|[1-9]\d*)$/.exec(number)?.slice(1));
  const tails = parts.flatMap((part) => (part && part[0] === parts[0]?.[0] ? part[1] : []));
  if (tails.length < numbers.length || new Set(tails.map(({ length }) => length)).size < 2) return false;
  // Decimals of varying length never end in a zero.
  return (
    tails.some((tail) => /\d0$/.test(tail)) ||
    (isEvenlySpaced(tails.map(Number)) && !isEvenlySpaced(numbers.map(Number)))
  );
}

export interface Numbered {
  readonly number: number;
  /** The name without the number: files that differ in it are different series, such as two fields. */
  readonly before: string;
  readonly after: string;
}

/** The last number that varies among some names, which have the same text around their numbers; null if none does. */
export function lastVaryingNumber(names: readonly string[]): Numbered[] | null {
  const split = names.map(splitAtNumbers);
  const signed = split.map((parts) => parts.map((part, at) => (parts[at - 1]?.endsWith('-') ? `-${part}` : part)));
  const at = varyingPlaces(signed).at(-1);
  if (at === undefined) return null;
  const isIndex = countOn(split.map((parts) => parts[at]));
  // A dash is a minus sign where some names lack it, or where it follows another separator.
  const leads = split.map((parts) => parts[at - 1]);
  const isSigned = leads.some((lead) => !lead.endsWith('-') || /[_=-]-$/.test(lead));
  const lengthOfSign = (parts: string[]): number => Number(isSigned && parts[at - 1].endsWith('-'));
  return split.map((parts) => ({
    number:
      (lengthOfSign(parts) ? -1 : 1) * Number(isIndex ? parts[at].split('.')[1] : parts[at].replace(/d/i, 'e')) || 0,
    before:
      parts
        .slice(0, at)
        .join('')
        .slice(0, -lengthOfSign(parts) || undefined) + (isIndex ? parts[at].split('.')[0] : ''),
    after: parts.slice(at + 1).join(''),
  }));
}

/** Text and numbers in turn. Of `1.2.3`, the last two runs make the decimal. */
function splitAtNumbers(name: string): string[] {
  return name.split(/(\d+(?:\.\d+(?!\.?\d))?(?:[ed][+-]\d+)?)/i);
}

/** What is left of a name without its numbers. */
export function patternOf(name: string): string {
  return splitAtNumbers(name.toLowerCase())
    .map((part, at) => (at % 2 ? '#' : part))
    .join('')
    .replace(/-+#/g, '#');
}
