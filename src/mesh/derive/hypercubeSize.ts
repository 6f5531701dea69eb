const MAX_BYTES = 2 ** 30;

/** Per dimension, the number of simplices on all the faces of that dimension. */
export function faceSimplexCounts(cells: readonly number[]): number[] {
  // Each axis either stays free, with its cells, or is fixed at one of its two ends; a k-cube holds k! simplices.
  let counts = [1];
  for (const n of cells) {
    const before = counts;
    counts = [...before, 0].map((count, k) => 2 * count + k * n * (before[k - 1] ?? 0));
  }
  return counts;
}

/** What a hypercube with these cells per axis would hold, and why it cannot be built, if so. */
export function hypercubeSize(cells: readonly number[]): {
  vertices: number;
  simplices: number;
  refusal: string | null;
} {
  if (cells.length === 0 || !cells.every((n) => Number.isInteger(n) && n >= 1)) {
    return { vertices: 0, simplices: 0, refusal: 'Give each axis a whole number of cells, at least 1.' };
  }
  const vertices = cells.reduce((product, n) => product * (n + 1), 1);
  const simplices = cells.reduce((product, n, axis) => product * n * (axis + 1), 1);
  const bytes = Number.isFinite(simplices)
    ? faceSimplexCounts(cells).reduce(
        (sum, count, k) => sum + count * (4 * k + 6),
        vertices * 8 * Math.max(3, cells.length),
      )
    : Infinity;
  if (bytes <= MAX_BYTES) return { vertices, simplices, refusal: null };
  const need = bytes < 1e15 ? `${(Math.ceil((10 * bytes) / MAX_BYTES) / 10).toLocaleString('en')} GB` : 'far more';
  return {
    vertices,
    simplices,
    refusal: `A hypercube may take 1 GB, and this one needs ${need}. Use fewer cells or axes.`,
  };
}
