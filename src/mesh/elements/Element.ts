import { Tangents } from '../fields/basis.ts';
import { withRoom } from '../model/grow.ts';
import { type Basis, isLinearSimplex } from './basis.ts';
import type { ReferencePoints } from './ReferencePoints.ts';

/** Values at the nodes of one element, and the function that they give. */
export class NodeValues {
  private data = new Float64Array(32);

  constructor(public basis: Basis) {}

  /** Takes column `k` of the rows that `rows[at…]` names, or of the rows from `at` on. */
  load(basis: Basis, table: Float64Array, width: number, k: number, rows: Uint32Array | null, at: number): void {
    this.basis = basis;
    if (this.data.length < basis.size) this.data = new Float64Array(basis.size);
    const { data } = this;
    if (rows) for (let node = 0; node < basis.size; node++) data[node] = table[rows[at + node] * width + k];
    else for (let node = 0; node < basis.size; node++) data[node] = table[(at + node) * width + k];
  }

  /** Writes the value at each point, `step` apart. */
  valuesAt(points: ReferencePoints, out: Float64Array, at = 0, step = 1): void {
    const { data } = this;
    const { size } = this.basis;
    let isLevel = true;
    for (let node = 1; node < size && isLevel; node++) isLevel = data[node] === data[0];
    const rows = points.valuesOf(this.basis);
    for (let i = 0; i < points.count; i++) {
      // The functions sum to one only within rounding, and a constant must come back exactly.
      let sum = isLevel ? data[0] : 0;
      const row = rows[i];
      if (!isLevel) for (let node = 0; node < size; node++) sum += row[node] * data[node];
      out[at + i * step] = Number.isNaN(sum) ? this.withoutIdleNodes(row) : sum;
    }
  }

  /** A point on a face must not feel a value that is missing at a node off that face. */
  private withoutIdleNodes(row: Float64Array): number {
    return row.reduce((sum, weight, node) => (Math.abs(weight) < 1e-13 ? sum : sum + weight * this.data[node]), 0);
  }

  /** Writes the derivative along each reference axis at each of the first `count` points, `step` apart. */
  slopesAt(points: ReferencePoints, out: Float64Array, at = 0, step = 1, count = points.count): void {
    const { data } = this;
    const { size } = this.basis;
    const rows = points.slopesOf(this.basis);
    const origin = data[0];
    for (let i = 0, to = at; i < count; i++) {
      const row = rows[i];
      for (let first = 0; first < row.length; first += size, to += step) {
        let sum = 0;
        // Differences keep their digits far from the origin.
        for (let node = 1; node < size; node++) sum += row[first + node] * (data[node] - origin);
        out[to] = sum;
      }
    }
  }
}

/** The map from a reference cell to space, for one element at a time. What it returns is reused by the next call. */
export class Element {
  nodes: Uint32Array = new Uint32Array(0);
  /** Where the element's own begin in `nodes`. */
  start = 0;
  readonly d: number;
  private readonly coordinate: NodeValues;
  private readonly frame: Tangents;
  private positions = new Float64Array(0);
  private tangents = new Float64Array(0);
  private offsets = new Float64Array(0);
  private densities = new Float64Array(0);

  constructor(
    readonly q: Float64Array,
    readonly stride: number,
    public basis: Basis,
  ) {
    this.d = basis.cell.d;
    this.coordinate = new NodeValues(basis);
    this.frame = new Tangents(this.d, stride);
  }

  setNodes(basis: Basis, nodes: Uint32Array, start: number): void {
    this.basis = basis;
    this.nodes = nodes;
    this.start = start;
  }

  /** Per point, `stride` coordinates. */
  positionsAt(points: ReferencePoints): Float64Array {
    const { stride, coordinate } = this;
    this.positions = withRoom(this.positions, points.count * stride);
    for (let axis = 0; axis < stride; axis++) {
      coordinate.load(this.basis, this.q, stride, axis, this.nodes, this.start);
      coordinate.valuesAt(points, this.positions, axis, stride);
    }
    return this.positions;
  }

  /** The Jacobian at the first `count` points: per point and reference axis, `stride` coordinates. */
  tangentsAt(points: ReferencePoints, count = points.count): Float64Array {
    const { stride, coordinate } = this;
    this.tangents = withRoom(this.tangents, count * this.d * stride);
    if (stride === 3) return this.tangentsInSpace(points, count);
    for (let axis = 0; axis < stride; axis++) {
      coordinate.load(this.basis, this.q, stride, axis, this.nodes, this.start);
      coordinate.slopesAt(points, this.tangents, axis, stride, count);
    }
    return this.tangents;
  }

  /** The three coordinates in one pass, since integrals and the check spend most of their time here. */
  private tangentsInSpace(points: ReferencePoints, count: number): Float64Array {
    const { q, nodes, start, tangents, d } = this;
    const { size } = this.basis;
    this.offsets = withRoom(this.offsets, 3 * size);
    const { offsets } = this;
    for (let node = 1; node < size; node++) {
      for (let k = 0; k < 3; k++) offsets[3 * node + k] = q[3 * nodes[start + node] + k] - q[3 * nodes[start] + k];
    }
    const rows = points.slopesOf(this.basis);
    for (let i = 0, to = 0; i < count; i++) {
      const row = rows[i];
      for (let first = 0; first < d * size; first += size) {
        let x = 0;
        let y = 0;
        let z = 0;
        for (let node = 1; node < size; node++) {
          const slope = row[first + node];
          x += slope * offsets[3 * node];
          y += slope * offsets[3 * node + 1];
          z += slope * offsets[3 * node + 2];
        }
        tangents[to++] = x;
        tangents[to++] = y;
        tangents[to++] = z;
      }
    }
    return tangents;
  }

  /** The inverse of the Jacobian at a point of the last call of `tangentsAt`; null where the element is flat. */
  inverseAt(point: number): Tangents | null {
    return this.frame.span(this.tangents, point * this.d * this.stride) ? this.frame : null;
  }

  /**
   * Per point, how much length, area or volume a unit of the reference cell becomes. Where the element fills a space
   * of `dim` dimensions, this is the Jacobian's determinant, with its sign.
   */
  densitiesAt(points: ReferencePoints, dim: number): Float64Array {
    const { d, stride } = this;
    const count = isLinearSimplex(this.basis) ? 1 : points.count;
    const t = this.tangentsAt(points, count);
    const densities = withRoom(this.densities, points.count);
    this.densities = densities;
    for (let i = 0, a = 0; i < count; i++, a += d * stride) {
      if (stride > 3 || d < 2) densities[i] = d === 1 && dim === 1 ? t[a] : (this.inverseAt(i)?.volume ?? 0);
      else {
        const x = t[a + 1] * t[a + 5] - t[a + 2] * t[a + 4];
        const y = t[a + 2] * t[a + 3] - t[a] * t[a + 5];
        const z = t[a] * t[a + 4] - t[a + 1] * t[a + 3];
        if (d === 3) densities[i] = x * t[a + 6] + y * t[a + 7] + z * t[a + 8];
        else densities[i] = dim === 2 ? z : Math.sqrt(x * x + y * y + z * z);
      }
    }
    for (let i = count; i < points.count; i++) densities[i] = densities[0];
    return densities;
  }
}
