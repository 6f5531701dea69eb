import { InputError } from '../mesh/model/errors.ts';
import type { Plane } from '../mesh/model/plane.ts';
import type { NumberMeaning } from '../mesh/series/numbered.ts';
import type { Timing } from '../mesh/series/timing.ts';

export function parseNumber(text: string): number {
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : Number.NaN;
  if (!Number.isFinite(value)) throw new InputError(`"${text}" is not a number.`);
  return value;
}

export function parseInteger(text: string, min: number, max: number): number {
  const value = /^\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
  if (value >= min && value <= max) return value;
  throw new InputError(`"${text}" is not a whole number from ${min} to ${max}.`);
}

export function splitList(text: string): string[] {
  return text
    .replace(/^\s*\[(.*)\]\s*$/s, '$1')
    .trim()
    .split(/\s*,\s*|\s+/);
}

export function parsePlane(text: string): Plane {
  const numbers = splitList(text).map(parseNumber);
  if (numbers.length !== 4) {
    throw new InputError(
      `a plane is four numbers a,b,c,d, for a*x + b*y + c*z + d = 0; "${text}" has ${numbers.length}.`,
    );
  }
  const [a, b, c, d] = numbers;
  if (a === 0 && b === 0 && c === 0) throw new InputError('the normal a,b,c must not be zero.');
  return [a, b, c, d];
}

/** A mapping is one vector formula, whose brackets may be left out: `2*x; y; z`. */
export function vectorFormula(text: string): string {
  return text.includes(';') && !text.includes('[') ? `[${text}]` : text;
}

export function parsePoint(text: string): number[] {
  const point = splitList(text).map(parseNumber);
  if (point.length > 3) throw new InputError(`a point has up to three coordinates; "${text}" has ${point.length}.`);
  return point;
}

export function parseTiming(text: string): Timing {
  const [start, step, ...rest] = splitList(text).map(parseNumber);
  if (!(step > 0) || rest.length > 0)
    throw new InputError('give the first time and a step above zero, such as 0,0.01.');
  return { start, step };
}

export function parseMeaning(text: string): NumberMeaning {
  if (text === 'steps' || text === 'pieces') return text;
  throw new InputError(`"${text}" is neither steps nor pieces.`);
}

export function parseComponents(text: string): [field: string, components: string[]] {
  const at = text.lastIndexOf('=');
  if (at < 1) throw new InputError(`"${text}" is not FIELD=NAMES, such as sigma=xx,yy,zz,xy.`);
  return [text.slice(0, at), splitList(text.slice(at + 1))];
}
