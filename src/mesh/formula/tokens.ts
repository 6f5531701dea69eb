import { FormulaError, type Span } from './error.ts';

export interface Token extends Span {
  readonly kind: 'number' | 'name' | 'quoted' | 'symbol' | 'end';
  /** In plain ASCII spelling for numbers and symbols; without its quotes for a quoted name. */
  readonly text: string;
  /** Between brackets, a space may separate two components. */
  readonly afterSpace: boolean;
}

const MAX_LENGTH = 10_000;

/** What PDF viewers and word processors put on the clipboard. One character for one, so that offsets hold. */
const LOOKALIKES: readonly [RegExp, string][] = [
  [/[−–—‐‑´]/g, '-'],
  [/[∗×·⋅⁎]/g, '*'],
  [/[÷∕⁄]/g, '/'],
  [/ˆ/g, '^'],
  [/[˜∼]/g, '~'],
  [/[’′]/g, "'"],
  [/[“”]/g, '"'],
];
const SYNONYMS = new Map(Object.entries({ '**': '^', '.**': '.^', '!=': '~=', '≠': '~=', '≤': '<=', '≥': '>=' }));
SYNONYMS.set('!', '~').set(".'", "'");

const SPACE = /(?:[\s\u200b]|\.\.\.|…)+/y;
// The dot of `2.^x` and `1./x` belongs to the operator.
const NUMBER = /(?:\d+(?:\.(?![*/^']|\.\.)\d*)?|\.\d+)(?:[eEdD][+-]?\d+)?/y;
const NAME = /[\p{L}_][\p{L}\p{M}\p{Nd}_]*/uy;
const SYMBOL = /\.?\*\*|\.[*/^']|[<>=~!]=|&&|\|\||[-+*/^<>=~!&|()[\]{},;:@.'≤≥≠]/y;
const DOUBLE_QUOTED = /"(?:[^"]|"")*"/y;

function plainSpelling(text: string): string {
  return LOOKALIKES.reduce((plain, [pattern, character]) => plain.replace(pattern, character), text);
}

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}

/** Whether a name can stand in a formula without quotes. */
export function isBareName(name: string): boolean {
  return name !== '' && matchAt(NAME, plainSpelling(name), 0) === name;
}

function strayCharacter(text: string, start: number): FormulaError {
  const [character] = text.slice(start, start + 2);
  if (character === '"') return new FormulaError('This quote is never closed.', { start, end: text.length });
  const hint = character === '%' ? ' For a remainder, write mod(a, b).' : '';
  return new FormulaError(`A formula cannot hold ${character}.${hint}`, { start, end: start + character.length });
}

export function tokenise(formula: string): Token[] {
  if (formula.length > MAX_LENGTH) {
    const span = { start: MAX_LENGTH, end: formula.length };
    throw new FormulaError(`A formula may have ${MAX_LENGTH} characters; this one has ${formula.length}.`, span);
  }
  const plain = plainSpelling(formula);
  const tokens: Token[] = [];
  let at = 0;
  for (;;) {
    const start = at + matchAt(SPACE, plain, at).length;
    const afterSpace = start > at;
    const push = (kind: Token['kind'], written: string, text = written): void => {
      at = start + written.length;
      tokens.push({ kind, text, start, end: at, afterSpace });
    };
    if (start === plain.length) {
      push('end', '');
      return tokens;
    }
    // The dot of `v.1` picks a component.
    const picks = !afterSpace && plain[start] === '.' && /[\p{L}\p{Nd}_")\]]/u.test(plain[start - 1] ?? '');
    const number = picks && tokens.at(-1)?.kind !== 'number' ? '' : matchAt(NUMBER, plain, start);
    const name = matchAt(NAME, plain, start);
    const symbol = matchAt(SYMBOL, plain, start);
    const quoted = matchAt(DOUBLE_QUOTED, formula[start] === '"' ? formula : plain, start);
    if (number) push('number', number, number.replace(/d/i, 'e'));
    else if (name) push('name', name);
    else if (symbol) push('symbol', symbol, SYNONYMS.get(symbol));
    else if (quoted) push('quoted', quoted, formula.slice(start + 1, start + quoted.length - 1).replaceAll('""', '"'));
    else if ('²³'.includes(plain[start])) {
      push('symbol', plain[start], '.^');
      push('number', plain[start], plain[start] === '²' ? '2' : '3');
    } else throw strayCharacter(plain, start);
  }
}
