import { FormulaError } from './error.ts';
import { FUNCTIONS } from './functions.ts';
import type { Node } from './syntax.ts';
import { type Token, tokenise } from './tokens.ts';

const MAX_NESTING = 100;

/** Matlab's binary operators, loosest first. Signs come next, and powers bind tighter still. */
const LEVELS = [['||'], ['&&'], ['|'], ['&'], ['<', '<=', '>', '>=', '==', '~='], ['+', '-'], ['*', '.*', '/', './']];
const POWERS = ['^', '.^'];
const SIGNS = ['-', '+', '~'];

class Parser {
  private at = 0;
  private nesting = 0;
  /** Directly between brackets a space separates components: `[y -x]` has two, `[y - x]` one. */
  private inBrackets = false;
  private readonly tokens: readonly Token[];

  constructor(formula: string) {
    this.tokens = tokenise(formula);
  }

  formula(): Node {
    if (this.next.kind === 'end') throw new FormulaError('Type a formula, such as sin(x).*y.', this.next);
    // A pasted line may start with its assignment, `u = @(x, y) …`.
    if (this.next.kind === 'name' && this.sees(['='], 1) && this.sees(['@', '{', '['], 2)) this.at += 2;
    const items = [this.item()];
    while (this.sees([';']) || (this.sees([',']) && this.sees(['@'], 1))) {
      while (this.sees([';', ','])) this.at++;
      if (this.tokens[this.at].kind !== 'end') items.push(this.item());
    }
    if (this.tokens[this.at].kind !== 'end') throw this.unexpected();
    return items.length === 1
      ? items[0]
      : { kind: 'matrix', rows: items.map((item) => [item]), start: items[0].start, end: this.end };
  }

  private get next(): Token {
    return this.tokens[this.at];
  }

  /** Where the last token taken ends. */
  private get end(): number {
    return this.tokens[this.at - 1].end;
  }

  private sees(symbols: readonly string[], ahead = 0): boolean {
    const token = this.tokens[this.at + ahead];
    return token?.kind === 'symbol' && symbols.includes(token.text);
  }

  private take(): Token {
    return this.tokens[this.at++];
  }

  private unexpected(): FormulaError {
    const { kind, text } = this.next;
    if (kind !== 'symbol' || ['(', '['].includes(text)) {
      return new FormulaError(`An operator such as * is missing before ${text}.`, this.next);
    }
    if (')]}'.includes(text)) return new FormulaError(`This ${text} closes nothing.`, this.next);
    const hint = { '=': ' To compare, write ==.', ',': ' Write a vector in brackets: [a, b].' }[text] ?? '';
    return new FormulaError(`Unexpected ${text}.${hint}`, this.next);
  }

  private nested<T>(opening: Token, inBrackets: boolean, read: () => T): T {
    if (++this.nesting > MAX_NESTING) throw new FormulaError(`A formula may nest ${MAX_NESTING} levels deep.`, opening);
    const outside = this.inBrackets;
    this.inBrackets = inBrackets;
    const result = read();
    this.inBrackets = outside;
    this.nesting--;
    return result;
  }

  private close(opening: Token, closing: string): void {
    if (this.sees([closing])) this.at++;
    else if (this.next.kind === 'end' || this.sees([')', ']', '}', ';'])) {
      throw new FormulaError(`This ${opening.text} is never closed by ${closing}.`, opening);
    } else throw this.unexpected();
  }

  /** Reads `(a, b)`, standing at the parenthesis. */
  private parenthesisedList<T>(read: () => T): T[] {
    const opening = this.take();
    return this.nested(opening, false, () => {
      const list = this.sees([')']) ? [] : [read()];
      while (this.sees([','])) {
        this.at++;
        list.push(read());
      }
      this.close(opening, ')');
      return list;
    });
  }

  private item(): Node {
    if (!this.sees(['@'])) return this.binary(0);
    const sign = this.take();
    if (!this.sees(['('])) throw new FormulaError('Parameters follow @, as in @(x, y) x + y.', sign);
    const seen = new Set<string>();
    const parameters = this.parenthesisedList(() => {
      const token = this.take();
      if (token.kind !== 'name') throw new FormulaError('A parameter’s name is missing here.', token);
      if (seen.has(token.text)) throw new FormulaError(`The parameter ${token.text} is named twice.`, token);
      seen.add(token.text);
      return token.text;
    });
    const body = this.nested(sign, false, () => this.binary(0));
    return { kind: 'handle', parameters, body, start: sign.start, end: this.end };
  }

  private chain(first: Node, symbols: readonly string[], operand: () => Node): Node {
    const operands = [first];
    const operators: Token[] = [];
    while (this.sees(symbols)) {
      const startsComponent = this.sees(SIGNS) && this.next.afterSpace && !this.tokens[this.at + 1].afterSpace;
      if (this.inBrackets && startsComponent) break;
      operators.push(this.take());
      operands.push(operand());
    }
    return operators.length ? { kind: 'chain', operands, operators, start: first.start, end: this.end } : first;
  }

  private binary(level: number): Node {
    if (level === LEVELS.length) return this.signed(() => this.powers());
    return this.chain(this.binary(level + 1), LEVELS[level], () => this.binary(level + 1));
  }

  /** A transpose ranks with a power, so `A^2'` is that of `A^2`. */
  private powers(): Node {
    let target = this.postfix(true);
    for (let steps = 0; steps <= MAX_NESTING; steps++) {
      target = this.chain(target, POWERS, () => this.signed(() => this.postfix(false)));
      if (!this.sees(["'"])) return target;
      this.at++;
      target = { kind: 'transpose', operand: target, start: target.start, end: this.end };
    }
    throw this.unexpected();
  }

  private signed(read: () => Node): Node {
    if (!this.sees(SIGNS)) return read();
    const sign = this.take();
    const operand = this.nested(sign, this.inBrackets, () => this.signed(read));
    return { kind: 'unary', operator: sign.text, operand, start: sign.start, end: this.end };
  }

  /** `[a (b)]` has two components, but `[sin (x)]` and `[q (1, :)]` can only mean one. */
  private seesArguments(target: Node): boolean {
    if (!this.sees(['(']) || target.kind === 'number') return false;
    if (!this.inBrackets || !this.next.afterSpace) return true;
    return (target.kind === 'name' && FUNCTIONS.has(target.name)) || this.sees([':'], 1) || this.sees([':'], 3);
  }

  private postfix(takesTranspose: boolean): Node {
    const { start } = this.next;
    let target = this.primary();
    for (let steps = 0; ; steps++) {
      if (steps > MAX_NESTING) throw this.unexpected();
      if (this.seesArguments(target)) {
        const args = this.parenthesisedList<Node>(() =>
          this.sees([':']) ? { ...this.take(), kind: 'colon' } : this.binary(0),
        );
        target = { kind: 'call', target, args, start, end: this.end };
      } else if (this.sees(['.'])) {
        const dot = this.take();
        if (['symbol', 'end'].includes(this.next.kind)) {
          throw new FormulaError('A component’s name follows the dot, as in v.x.', dot);
        }
        target = { kind: 'component', target, component: this.take(), start, end: this.end };
      } else if (takesTranspose && this.sees(["'"])) {
        this.at++;
        target = { kind: 'transpose', operand: target, start, end: this.end };
      } else return target;
    }
  }

  private primary(): Node {
    const token = this.take();
    const { kind, text, start, end } = token;
    if (kind === 'number') return { kind, value: Number(text), start, end };
    if (kind === 'name' || kind === 'quoted')
      return { kind: 'name', name: text, quoted: kind === 'quoted', start, end };
    if (text === '[' || text === '{') return this.nested(token, true, () => this.matrix(token));
    if (text === '(') {
      const inner = this.nested(token, false, () => this.binary(0));
      this.close(token, ')');
      return inner;
    }
    if (text === "'") throw new FormulaError('Write a name in double quotes: "cell error".', token);
    if (kind === 'symbol') throw new FormulaError(`A value is missing before ${text}.`, token);
    const last = this.tokens[this.at - 2];
    throw new FormulaError(`A value is missing after ${last.text}.`, last);
  }

  private matrix(opening: Token): Node {
    const rows: Node[][] = [[]];
    do {
      rows[rows.length - 1].push(this.item());
      if (this.sees([';'])) rows.push([]);
      if (this.sees([',', ';'])) this.at++;
      else if (!this.next.afterSpace) break;
    } while (this.next.kind !== 'end' && !this.sees([']', '}', ')']));
    this.close(opening, opening.text === '[' ? ']' : '}');
    return { kind: 'matrix', rows: rows.filter((row) => row.length > 0), start: opening.start, end: this.end };
  }
}

export function parse(formula: string): Node {
  return new Parser(formula).formula();
}
