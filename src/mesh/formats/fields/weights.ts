import type { Shape } from '../build/shapes.ts';

export type Matrix = number[][];

/** For each node of a shape, the weights of an element's `count` values; null if they cannot be interpreted. */
export type NodeWeights = (shape: Shape, count: number) => Matrix | null;

/** Extends what is known at a shape's corners to its mid-nodes, by averages. */
export function withMids({ mids }: Shape, corners: Matrix): Matrix {
  return [...corners, ...mids.map(([a, b]) => corners[a].map((value, k) => (value + corners[b][k]) / 2))];
}

/** Values at an element's nodes, corners first, or one value for all of it. */
export function nodalWeights(shape: Shape, count: number): Matrix | null {
  const units = (nodes: number): Matrix =>
    Array.from({ length: nodes }, (_, node) => Array.from({ length: nodes }, (_, k) => Number(k === node)));
  if (count === 1) return Array.from({ length: shape.size }, () => [1]);
  if (count === shape.size) return units(count);
  const corners = shape.size - shape.mids.length;
  return count >= corners ? withMids(shape, units(corners)) : null;
}

export function remembered(weights: NodeWeights): NodeWeights {
  const known = new Map<Shape, Map<number, Matrix | null>>();
  return (shape, count) => {
    const byCount = known.get(shape) ?? new Map<number, Matrix | null>();
    if (!byCount.has(count)) known.set(shape, byCount.set(count, weights(shape, count)));
    return byCount.get(count) ?? null;
  };
}
