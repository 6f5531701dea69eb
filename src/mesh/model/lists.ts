import { InputError } from './errors.ts';

const MAX_NUMBERS = 1000;
const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

interface Run {
  readonly first: number;
  readonly step: number;
  readonly last: number;
}

/** Splits at commas, semicolons and spaces, but not inside a range or between parentheses. */
function itemsOf(text: string): string[] {
  const plain = text
    .replace(/[−–´]/g, '-')
    .replace(/[[\]{}]/g, ' ')
    .replace(/\s+/g, ' ')
    .replace(/ ?([:(]) ?/g, '$1');
  return plain.match(/(?:\([^()]*\)|[^ ,;])+/g) ?? [];
}

function numberOf(text: string, example: string): number {
  const value = Number(text);
  if (NUMBER.test(text.trim()) && Number.isFinite(value)) return value;
  const fault = text.trim() ? `${text.trim().slice(0, 40)} is not a number` : 'A number is missing';
  throw new InputError(`${fault}. Write a list such as ${example}.`);
}

/** Matlab's `a`, `a:b` or `a:step:b`. */
function runOf(item: string, example: string): Run {
  const numbers = item.split(':').map((token) => numberOf(token, example));
  if (numbers.length > 3) throw new InputError(`${item} has too many colons. Write first:last or first:step:last.`);
  const run = { first: numbers[0], step: numbers.length === 3 ? numbers[1] : 1, last: numbers[numbers.length - 1] };
  if (run.step === 0 || (run.last - run.first) / run.step < 0) {
    throw new InputError(`${item} is empty: steps of ${run.step} never lead from ${run.first} to ${run.last}.`);
  }
  return run;
}

/** Reads a list such as `1:2:7, 20, 101:104` into a test, so that a wide range costs nothing. */
export function parseLabelList(text: string): (label: number) => boolean {
  const singles = new Set<number>();
  const runs: Run[] = [];
  for (const item of itemsOf(text)) {
    const run = runOf(item, '1:2:7, 20, 101:104');
    if (!Object.values(run).every(Number.isInteger)) throw new InputError(`Labels are whole numbers, unlike ${item}.`);
    if (run.first === run.last) singles.add(run.first);
    else runs.push(run);
  }
  return (label) =>
    singles.has(label) ||
    runs.some(({ first, step, last }) => (label - first) * (label - last) <= 0 && (label - first) % step === 0);
}

/** `count` numbers from `first` to `last`, without the rounding noise that would turn 0.3 into 0.30000000000000004. */
function spread(first: number, last: number, count: number): number[] {
  const noise = 4 * Number.EPSILON * Math.max(Math.abs(first), Math.abs(last));
  return Array.from({ length: count }, (_, i) => {
    const value = i === count - 1 ? last : first + ((last - first) * i) / (count - 1);
    return [0, Number(value.toPrecision(12))].find((round) => Math.abs(round - value) <= noise) ?? value;
  });
}

/** Reads numbers, ranges `a:step:b` and `linspace(a, b, n)`, in the order written. */
export function parseNumberList(text: string): number[] {
  const example = '-1, 0:0.25:1 or linspace(0, 1, 5)';
  const numbers: number[] = [];
  const append = (first: number, last: number, count: number): void => {
    if (!(numbers.length + count <= MAX_NUMBERS)) throw new InputError(`A list may hold ${MAX_NUMBERS} numbers.`);
    numbers.push(...spread(first, last, count));
  };
  for (const item of itemsOf(text)) {
    const inside = /^linspace\((.*)\)$/i.exec(item)?.[1];
    if (inside === undefined) {
      const { first, step, last } = runOf(item, example);
      const steps = Math.floor((last - first) / step + 1e-9);
      append(first, first + steps * step, steps + 1);
      continue;
    }
    const [first, last, count = 100, extra] = inside.split(',').map((token) => numberOf(token, example));
    if (last === undefined || extra !== undefined || !Number.isInteger(count) || count < 1) {
      throw new InputError('Write linspace(first, last, count), with a whole count of at least 1.');
    }
    append(first, last, count);
  }
  return numbers;
}
