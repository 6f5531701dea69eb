import { type Mesh, strideOf } from '../model/mesh.ts';

/** An edge that stands out from the others' span by less than this share of its length leaves the simplex flat. */
const FLAT = 1e-13;

/**
 * The gradients of the coordinates along `d` edges or tangents, in any dimension and without allocating.
 * It orthogonalises the edges, so on a surface or a curve all gradients are tangential.
 */
export class Tangents {
  /** Per corner of the simplex that the edges span, the gradient of its weight: `stride` numbers. */
  readonly slopes: Float64Array;
  /** Orthogonal directions, and each of them as a combination of the edges. */
  protected readonly axes: Float64Array;
  private readonly mix: Float64Array;
  private readonly squares: Float64Array;

  constructor(
    readonly d: number,
    readonly stride: number,
  ) {
    this.slopes = new Float64Array((d + 1) * stride);
    this.axes = new Float64Array(d * stride);
    this.mix = new Float64Array(d * d);
    this.squares = new Float64Array(d);
  }

  /** Of the box that the edges span. */
  get volume(): number {
    return Math.sqrt(this.squares.reduce((product, square) => product * square, 1));
  }

  /** Takes the edges at `edges[at…]`. False for flat ones, where an edge that adds no direction gets no weight. */
  span(edges: Float64Array, at: number): boolean {
    const { d, stride, axes, mix, squares, slopes } = this;
    for (let k = 0; k < slopes.length; k++) slopes[k] = 0;
    let full = true;
    for (let i = 0; i < d; i++) {
      const row = i * stride;
      let edge = 0;
      for (let k = 0; k < stride; k++) {
        axes[row + k] = edges[at + row + k];
        edge += axes[row + k] * axes[row + k];
      }
      for (let j = 0; j <= i; j++) mix[i * d + j] = j === i ? 1 : 0;
      for (let j = 0; j < i; j++) {
        let share = 0;
        for (let k = 0; k < stride; k++) share += axes[row + k] * axes[j * stride + k];
        share /= squares[j];
        for (let k = 0; k < stride; k++) axes[row + k] -= share * axes[j * stride + k];
        for (let m = 0; m <= j; m++) mix[i * d + m] -= share * mix[j * d + m];
      }
      let square = 0;
      for (let k = 0; k < stride; k++) square += axes[row + k] * axes[row + k];
      if (!(square > FLAT * FLAT * edge)) {
        square = Infinity;
        full = false;
      }
      squares[i] = square;
      for (let j = 0; j <= i; j++) {
        const factor = mix[i * d + j] / square;
        for (let k = 0; k < stride; k++) {
          slopes[(j + 1) * stride + k] += factor * axes[row + k];
          slopes[k] -= factor * axes[row + k];
        }
      }
    }
    return full;
  }

  /** The distance from a corner to the facet opposite. */
  height(corner: number): number {
    let square = 0;
    for (let k = corner * this.stride; k < (corner + 1) * this.stride; k++) square += this.slopes[k] * this.slopes[k];
    return 1 / Math.sqrt(square);
  }
}

/** The barycentric functions of one straight simplex at a time. */
export class SimplexBasis extends Tangents {
  private readonly q: Float64Array;
  private readonly vertices: Uint32Array;
  private origin = 0;

  constructor(mesh: Pick<Mesh, 'dim' | 'q'> & { readonly cells: readonly { vertices: Uint32Array }[] }, d: number) {
    super(d, strideOf(mesh));
    this.q = mesh.q;
    this.vertices = mesh.cells[d].vertices;
  }

  /** Moves to a simplex. False for a flat one. */
  load(simplex: number): boolean {
    const { d, stride, q, vertices, axes } = this;
    const origin = vertices[simplex * (d + 1)] * stride;
    this.origin = origin;
    for (let i = 0; i < d; i++) {
      const corner = vertices[simplex * (d + 1) + i + 1] * stride;
      for (let k = 0; k < stride; k++) axes[i * stride + k] = q[corner + k] - q[origin + k];
    }
    return this.span(axes, 0);
  }

  /** The weight of one corner at a point, or at its projection on the simplex's span. */
  weight(corner: number, point: ArrayLike<number>): number {
    const { stride, slopes, q, origin } = this;
    let weight = corner === 0 ? 1 : 0;
    for (let k = 0; k < stride; k++) weight += slopes[corner * stride + k] * ((point[k] ?? 0) - q[origin + k]);
    return weight;
  }
}
