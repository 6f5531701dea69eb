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
  const tails = numbers.flatMap((number) => /^\d+\.(0|[1-9]\d*)$/.exec(number)?.[1] ?? []);
  if (tails.length < numbers.length || new Set(tails.map(({ length }) => length)).size < 2) return false;
  // Decimals of varying length never end in a zero.
  if (tails.some((tail) => /\d0$/.test(tail))) return true;
  const heads = new Set(numbers.map((number) => Math.floor(Number(number))));
  return heads.size === 1 && !heads.has(0) && isEvenlySpaced(tails.map(Number)) && !isEvenlySpaced(numbers.map(Number));
}

/** Each name as text and numbers in turn, all of one length. A number keeps its sign. */
function splitTogether(names: readonly string[]): string[][] {
  const own = names.map(splitAtNumbers);
  const length = own.reduce((most, tokens) => Math.max(most, tokens.length), 0);
  // Folders may hold more numbers in one name than in another.
  const split = own.map((tokens) => [...new Array<string>(length - tokens.length).fill(''), ...tokens]);
  for (let at = length - 2; at > 0; at -= 2) {
    // A dash is a minus sign where some names lack it, or where it follows another separator.
    const isSigned = split.some((tokens) => !tokens[at - 1].endsWith('-') || /[_=-]-$/.test(tokens[at - 1]));
    const isTwo = countOn(split.map((tokens) => tokens[at]));
    for (const tokens of split) {
      if (isTwo) tokens.splice(at, 1, ...tokens[at].split(/(\.)/));
      if (isSigned && tokens[at - 1].endsWith('-'))
        tokens.splice(at - 1, 2, tokens[at - 1].slice(0, -1), `-${tokens[at]}`);
    }
  }
  return split;
}

export interface Numbered {
  readonly number: number;
  /** The name without the number: field files that differ in it are different fields. */
  readonly before: string;
  readonly after: string;
}

/**
 * The number of each name's step: the last number that varies; null if none does. Where several vary in the names of
 * meshes, it is the last that rises with the names' order, or else their place in that order, as for dates.
 */
export function stepNumbers(names: readonly string[], areMeshes: boolean): Numbered[] | null {
  const split = splitTogether(names);
  const places = varyingPlaces(split);
  if (places.length === 0) return null;
  const rows = split.map((tokens) => places.map((at) => Number(tokens[at].replace(/d/i, 'e')) || 0));
  const inOrder = [...new Map(rows.map((row) => [String(row), row])).values()].sort(
    (a, b) => a.map((number, k) => number - b[k]).find(Boolean) ?? 0,
  );
  const rises = (k: number): boolean => inOrder.every((row, i) => i === 0 || row[k] > inOrder[i - 1][k]);
  const chosen = places.findLastIndex((_, k) => !areMeshes || rises(k));
  const ranks = new Map(inOrder.map((row, rank) => [String(row), rank]));
  const at = places.at(chosen) ?? 0;
  return split.map((tokens, i) => ({
    number: rows[i][chosen] ?? ranks.get(String(rows[i])),
    before: tokens.slice(0, at).join(''),
    after: tokens.slice(at + 1).join(''),
  }));
}

/** Text and numbers in turn. Of `1.2.3`, the last two runs make the decimal. */
function splitAtNumbers(name: string): string[] {
  return name.split(/(\d+(?:\.\d+(?!\.?\d))?(?:[ed][+-]\d+)?)/i);
}

/** What is left of a name without its numbers. */
export function patternOf(name: string): string {
  return splitAtNumbers(name.toLowerCase())
    .map((token, at) => (at % 2 ? '#' : token))
    .join('')
    .replace(/-+#/g, '#');
}
