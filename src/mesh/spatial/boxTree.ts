const FAN = 8;

/** Boxes around runs of boxes. A box is a minimum and a maximum per axis; one axis makes it a range of values. */
export interface BoxTree {
  /** Numbers per box. */
  readonly width: number;
  /** The leaves first; each box of a later tier holds `FAN` consecutive ones of the tier before. */
  readonly tiers: readonly Float64Array[];
}

export function boxTree(leaves: Float64Array, width: number): BoxTree {
  const tiers = [leaves];
  for (let below = leaves; below.length > FAN * width; below = tiers[tiers.length - 1]) {
    const tier = new Float64Array(Math.ceil(below.length / width / FAN) * width);
    for (let child = 0; child < below.length / width; child++) {
      const from = child * width;
      const to = Math.floor(child / FAN) * width;
      if (child % FAN === 0) tier.set(below.subarray(from, from + width), to);
      for (let k = 0; k < width; k += 2) {
        tier[to + k] = Math.min(tier[to + k], below[from + k]);
        tier[to + k + 1] = Math.max(tier[to + k + 1], below[from + k + 1]);
      }
    }
    tiers.push(tier);
  }
  return { width, tiers };
}

/** Whether the box that starts at `boxes[at]` may hold what is looked for. */
export type BoxTest = (boxes: Float64Array, at: number) => boolean;

/** The leaves that pass the test, in order. */
export function findLeaves({ width, tiers }: BoxTree, test: BoxTest): number[] {
  let found = [0];
  for (let tier = tiers.length - 1; tier >= 0; tier--) {
    const boxes = tiers[tier];
    const parents = found;
    found = [];
    for (const parent of parents) {
      const end = Math.min(FAN * (parent + 1), boxes.length / width);
      for (let child = FAN * parent; child < end; child++) if (test(boxes, child * width)) found.push(child);
    }
  }
  return found;
}

/** The test for boxes that come within `reach` of a point. */
export function boxesNear(point: readonly number[], reach: number): BoxTest {
  return (box, at) => point.every((x, k) => x >= box[at + 2 * k] - reach && x <= box[at + 2 * k + 1] + reach);
}
