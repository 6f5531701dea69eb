import { bareMesh } from '../derive/patchMesh.ts';
import type { PointValues } from '../model/field.ts';
import { IndexList, withRoom } from '../model/grow.ts';
import { EDGE_IN_FACE_BIT, EDGES, FACE_BIT, type Mesh } from '../model/mesh.ts';
import type { Lattice } from './lattice.ts';

/** What is known at the points of one simplex's lattice. */
export interface Sampled {
  readonly positions: Float64Array;
  /** The function whose level is sought. */
  readonly levels: Float64Array;
  /** Per point, a bit for each side of the element that it lies on. */
  readonly sides: Uint8Array;
}

const [BELOW, ABOVE, ON] = [1, 8, 64];

/** The outline bits of a small tetrahedron: see `Simplices.outline`. */
function outlineOf(sides: readonly number[]): number {
  let bits = 0;
  for (let face = 0; face < 4; face++)
    if (sides[face ^ 1] & sides[face ^ 2] & sides[face ^ 3]) bits |= 1 << (FACE_BIT + face);
  for (let edge = 0; edge < 6; edge++) {
    const shared = sides[EDGES[edge][0]] & sides[EDGES[edge][1]];
    if (shared) bits |= 1 << (EDGE_IN_FACE_BIT + edge);
    // Two faces meet at an edge of the element.
    if (shared & (shared - 1)) bits |= 1 << edge;
  }
  return bits;
}

/** Collects the small tetrahedra that a level set meets, as a linear mesh for the usual kernels to cut. */
export class LevelCells {
  /** Per small tetrahedron, the simplex that it came from. */
  readonly parent = new IndexList();
  private readonly vertices = new IndexList();
  private readonly outline = new IndexList();
  private q = new Float64Array(3 * 1024);
  private levels = new Float64Array(1024);
  private colours = new Float64Array(1024);
  private nq = 0;
  private readonly numberOf: Int32Array;
  private readonly kinds: Uint8Array;

  constructor(private readonly lattice: Lattice) {
    this.numberOf = new Int32Array(lattice.points.length);
    this.kinds = new Uint8Array(lattice.points.length);
  }

  /** Adds those of one simplex. `coloursOf` gives the scalar to carry, and is called only if any is met. */
  add(
    simplex: number,
    sampled: Sampled,
    level: number,
    tolerance: number,
    coloursOf: () => Float64Array | undefined,
  ): void {
    const { kinds, numberOf } = this;
    const { vertices } = this.lattice;
    let seen = 0;
    for (let i = 0; i < kinds.length; i++) {
      const offset = sampled.levels[i] - level;
      kinds[i] = offset < -tolerance ? BELOW : offset > tolerance ? ABOVE : Number.isNaN(offset) ? 0 : ON;
      seen |= kinds[i];
    }
    if (!(seen & ON) && seen !== (BELOW | ABOVE)) return;
    numberOf.fill(-1);
    const colours = coloursOf();
    const sides = [0, 0, 0, 0];
    for (let at = 0; at < vertices.length; at += 4) {
      // Each kind is counted in three bits of its own.
      const counts = kinds[vertices[at]] + kinds[vertices[at + 1]] + kinds[vertices[at + 2]] + kinds[vertices[at + 3]];
      const hasFaceOn = counts >= 3 * ON && counts < 4 * ON;
      if (!hasFaceOn && !(counts & (7 * BELOW) && counts & (7 * ABOVE))) continue;
      for (let k = 0; k < 4; k++) {
        const point = vertices[at + k];
        if (numberOf[point] < 0) numberOf[point] = this.addVertex(sampled, point, colours);
        this.vertices.push(numberOf[point]);
        sides[k] = sampled.sides[point];
      }
      this.parent.push(simplex);
      this.outline.push(outlineOf(sides));
    }
  }

  private addVertex({ positions, levels }: Sampled, point: number, colours?: Float64Array): number {
    const { nq } = this;
    if (nq === this.levels.length) {
      this.q = withRoom(this.q, 6 * nq);
      this.levels = withRoom(this.levels, 2 * nq);
      this.colours = withRoom(this.colours, 2 * nq);
    }
    for (let k = 0; k < 3; k++) this.q[3 * nq + k] = positions[3 * point + k];
    this.levels[nq] = levels[point];
    if (colours) this.colours[nq] = colours[point];
    return this.nq++;
  }

  finish(): { mesh: Mesh; levels: PointValues; colours: PointValues } {
    const { nq } = this;
    const bare = bareMesh({ d: 3, nq, q: this.q.subarray(0, 3 * nq), vertices: this.vertices.toArray() });
    const cells = bare.cells.with(3, { ...bare.cells[3], outline: Uint16Array.from(this.outline.toArray()) });
    const scalar = (data: Float64Array): PointValues => ({ on: 'points', components: 1, data: data.subarray(0, nq) });
    return { mesh: { ...bare, cells }, levels: scalar(this.levels), colours: scalar(this.colours) };
  }
}
