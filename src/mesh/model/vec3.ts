import type { Vec3 } from './mesh.ts';

// For code outside hot loops: each call allocates.

type In = Readonly<Vec3>;

export const add = (a: In, b: In): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: In, b: In): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: In, factor: number): Vec3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const addScaled = (a: In, b: In, factor: number): Vec3 => add(a, scale(b, factor));
export const dot = (a: In, b: In): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: In): number => Math.hypot(a[0], a[1], a[2]);
export const distance = (a: In, b: In): number => norm(subtract(a, b));
export const unit = (a: In): Vec3 => scale(a, 1 / (norm(a) || 1));
export const cross = (a: In, b: In): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export function pointAt(q: ArrayLike<number>, vertex: number): Vec3 {
  return [q[3 * vertex], q[3 * vertex + 1], q[3 * vertex + 2]];
}

/** How far along a segment, from 0 to 1, its point nearest to another lies. */
export function nearestFraction(from: In, to: In, point: In): number {
  const along = subtract(to, from);
  return Math.min(1, Math.max(0, dot(subtract(point, from), along) / dot(along, along) || 0));
}
