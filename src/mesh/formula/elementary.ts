import { binary, choose, type Kernel, power, squareRoot, unary } from './kernels.ts';

/** As in Matlab, a quotient within rounding of a whole number leaves nothing: `mod(0.3, 0.1)` is 0. */
function remainder(a: number, b: number): number {
  const quotient = a / b;
  const whole = Math.abs(quotient - Math.round(quotient)) <= Number.EPSILON * Math.abs(quotient);
  return whole && !Number.isInteger(b) ? 0 : a % b;
}

function mod(a: number, b: number): number {
  if (b === 0) return a;
  const rest = remainder(a, b);
  return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest + 0;
}

export const DEGREE = Math.PI / 180;
const FROM_MATH = [
  ...(['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh'] as const),
  ...(['exp', 'expm1', 'log', 'log2', 'log10', 'log1p', 'cbrt', 'abs', 'sign', 'floor', 'ceil'] as const),
];
const OF_ONE: Record<string, (a: number) => number> = {
  ...Object.fromEntries(FROM_MATH.map((name) => [name, Math[name]])),
  ln: Math.log,
  fix: Math.trunc,
  round: (a) => Math.sign(a) * Math.round(Math.abs(a)),
  sec: (a) => 1 / Math.cos(a),
  csc: (a) => 1 / Math.sin(a),
  cot: (a) => 1 / Math.tan(a),
  sech: (a) => 1 / Math.cosh(a),
  sind: (a) => (a % 180 === 0 ? 0 : Math.sin((a % 360) * DEGREE)),
  cosd: (a) => (Math.abs(a % 180) === 90 ? 0 : Math.cos((a % 360) * DEGREE)),
  deg2rad: (a) => a * DEGREE,
  rad2deg: (a) => a / DEGREE,
  heaviside: (a) => (Math.sign(a) + 1) / 2,
  double: (a) => a,
  isnan: (a) => Number(Number.isNaN(a)),
};
const OF_TWO: Record<string, (a: number, b: number) => number | boolean> = {
  atan2: Math.atan2,
  hypot: Math.hypot,
  mod,
  rem: remainder,
  xor: (a, b) => (a === 0) !== (b === 0),
};

/** The functions that work component by component, with their numbers of arguments. */
export const ELEMENTARY = new Map<string, readonly [kernel: Kernel, count: number]>([
  ...Object.entries(OF_ONE).map(([name, apply]) => [name, [unary(apply), 1]] as const),
  ...Object.entries(OF_TWO).map(([name, apply]) => [name, [binary(apply), 2]] as const),
  ['sqrt', [squareRoot, 1]],
  ['power', [power, 2]],
  ['pow', [power, 2]],
  ['if', [choose, 3]],
]);

export const smaller = binary(Math.min);
export const larger = binary(Math.max);
