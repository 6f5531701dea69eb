import type { Vec3 } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import type { Frame } from './shape.ts';

// Corner 3t + k is the k-th of triangle t. The side of the same number runs from it to the next corner.

export function nextCorner(corner: number): number {
  return corner % 3 === 2 ? corner - 2 : corner + 1;
}

export function previousCorner(corner: number): number {
  return corner % 3 === 0 ? corner + 2 : corner - 1;
}

/** Points are the same if they round alike in so many steps of the frame's radius. */
const GRID_STEPS = 2 ** 26;

function emptyTable(entries: number): Int32Array {
  return new Int32Array(2 ** Math.ceil(Math.log2(1.5 * entries + 2))).fill(-1);
}

function hashOf(a: number, b: number, c: number): number {
  const mixed =
    Math.imul(a, 0x9e3779b1) + Math.imul(b ^ (b >>> 15), 0x85ebca6b) + Math.imul(c ^ (c >>> 13), 0xc2b2ae35);
  const spread = Math.imul(mixed ^ (mixed >>> 16), 0x7feb352d);
  return spread ^ (spread >>> 15);
}

/**
 * Tells which triangles meet. It goes by position, since a patch repeats its vertices along cuts, between curved
 * elements and wherever a field jumps.
 */
export class Sewing {
  /** Per corner, its place: a number that the corners at one position share. */
  readonly placeOf: Int32Array;
  /** Three coordinates per place, as they are drawn: in the frame, and stretched. */
  readonly positions: Float64Array;
  readonly placeCount: number;
  /** Per edge, one of the sides that lie on it. */
  readonly firstSides: Int32Array;
  /** Per side, another on the same edge, or −1 after the last. */
  readonly nextSide: Int32Array;

  constructor(patch: Patch, frame: Frame, stretch: Readonly<Vec3>) {
    const corners = 3 * patch.count;
    this.placeOf = new Int32Array(corners);
    this.positions = new Float64Array(3 * Math.min(patch.nq, corners));
    this.nextSide = new Int32Array(corners).fill(-1);
    this.placeCount = this.findPlaces(patch, frame, stretch);
    this.firstSides = this.findEdges();
  }

  private findPlaces({ q, nq, vertices }: Patch, { centre, radius }: Frame, stretch: Readonly<Vec3>): number {
    const { placeOf, positions } = this;
    const placeOfVertex = new Int32Array(nq).fill(-1);
    const grid = new Int32Array(positions.length);
    const table = emptyTable(positions.length / 3);
    const mask = table.length - 1;
    let count = 0;
    for (let corner = 0; corner < placeOf.length; corner++) {
      const vertex = vertices[corner];
      if (placeOfVertex[vertex] < 0) {
        const x = (q[3 * vertex] - centre[0]) / radius;
        const y = (q[3 * vertex + 1] - centre[1]) / radius;
        const z = (q[3 * vertex + 2] - centre[2]) / radius;
        const i = Math.round(x * GRID_STEPS) | 0;
        const j = Math.round(y * GRID_STEPS) | 0;
        const k = Math.round(z * GRID_STEPS) | 0;
        let slot = hashOf(i, j, k) & mask;
        for (; table[slot] >= 0; slot = (slot + 1) & mask) {
          const at = 3 * table[slot];
          if (grid[at] === i && grid[at + 1] === j && grid[at + 2] === k) break;
        }
        if (table[slot] < 0) {
          const at = 3 * count;
          table[slot] = count++;
          grid[at] = i;
          grid[at + 1] = j;
          grid[at + 2] = k;
          positions[at] = x * stretch[0];
          positions[at + 1] = y * stretch[1];
          positions[at + 2] = z * stretch[2];
        }
        placeOfVertex[vertex] = table[slot];
      }
      placeOf[corner] = placeOfVertex[vertex];
    }
    return count;
  }

  private findEdges(): Int32Array {
    const { placeOf, nextSide } = this;
    const firstSides = new Int32Array(placeOf.length);
    // Each edge is listed under its lower place. Neighbours then lie close in memory, as they would not in one table.
    const starts = new Int32Array(this.placeCount + 1);
    const lowerOf = (side: number): number => Math.min(placeOf[side], placeOf[nextCorner(side)]);
    for (let side = 0; side < placeOf.length; side++) starts[lowerOf(side)]++;
    for (let place = 1; place < starts.length; place++) starts[place] += starts[place - 1];
    const listed = new Int32Array(placeOf.length);
    for (let side = 0; side < placeOf.length; side++) listed[--starts[lowerOf(side)]] = side;

    const latestTo = new Int32Array(this.placeCount).fill(-1);
    let count = 0;
    for (let lower = 0; lower < this.placeCount; lower++) {
      for (let at = starts[lower]; at < starts[lower + 1]; at++) {
        const side = listed[at];
        const from = placeOf[side];
        const to = placeOf[nextCorner(side)];
        const apex = placeOf[previousCorner(side)];
        // The neighbours of a collapsed triangle meet each other.
        if (from === to || apex === from || apex === to) continue;
        const upper = from + to - lower;
        if (latestTo[upper] >= starts[lower]) nextSide[listed[latestTo[upper]]] = side;
        else firstSides[count++] = side;
        latestTo[upper] = at;
      }
    }
    return firstSides.subarray(0, count);
  }
}
