import { remember } from '../spatial/memo.ts';

// Many files hold coordinates in single precision, or in a few decimal digits. A face that was flat is then rough.

const SAMPLES = 1000;
const FEWEST_DIGITS = 6;
const MOST_DIGITS = 9;

/** How far each coordinate may be off, as a share of its size; 0 where nothing shows that it was rounded so. */
export interface Rounding {
  readonly toSingle: number;
  readonly toDigits: number;
}

function judge(q: Float64Array): Rounding {
  const stride = 3 * Math.floor(q.length / (3 * SAMPLES)) + 1;
  const sample = Array.from({ length: Math.ceil(q.length / stride) }, (_, i) => q[i * stride]);
  // Numbers such as 0.25 fit in single precision without having been rounded to it.
  const usesLastBits = new Uint32Array(Float32Array.from(sample).buffer).some((bits) => bits & 0xf);
  const isSingle = usesLastBits && sample.every((x) => Math.fround(x) === x);
  const digits = Math.max(...sample.map((x) => Math.abs(x).toExponential().indexOf('e') - 1));
  return {
    toSingle: isSingle ? 2 ** -23 : 0,
    toDigits: digits >= FEWEST_DIGITS && digits <= MOST_DIGITS ? Math.max(2 ** -23, 5 * 10 ** -digits) : 0,
  };
}

const known = new WeakMap<Float64Array, Rounding>();

export const roundingOf = (q: Float64Array): Rounding => remember(known, q, () => judge(q));
