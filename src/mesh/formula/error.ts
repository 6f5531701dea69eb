import { InputError } from '../model/errors.ts';

/** A stretch of a formula's text, as offsets for `slice`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A mistake in a formula, with the characters at fault. */
export class FormulaError extends InputError {
  override name = 'FormulaError';
  readonly start: number;
  readonly end: number;

  constructor(message: string, { start, end }: Span) {
    super(message);
    this.start = start;
    this.end = end;
  }
}
