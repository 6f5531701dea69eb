import { withRoom } from '../spatial/grow.ts';

/** The triangles of a level set in tetrahedra, with each vertex still named by the mesh edge that it lies on. */
export class Crossings {
  nq = 0;
  /** Per vertex, the ranks of the mesh vertices below and above it; the same twice where it is a mesh vertex. */
  ends = new Uint32Array(0);
  /** Per vertex, how far along from the first end to the second. */
  fraction = new Float64Array(0);

  count = 0;
  vertices = new Uint32Array(0);
  parent = new Uint32Array(0);
  edges = new Uint8Array(0);

  /** Makes room for this many more triangles, with three new vertices each. */
  reserve(triangles: number): void {
    this.ends = withRoom(this.ends, 2 * (this.nq + 3 * triangles));
    this.fraction = withRoom(this.fraction, this.nq + 3 * triangles);
    this.vertices = withRoom(this.vertices, 3 * (this.count + triangles));
    this.parent = withRoom(this.parent, this.count + triangles);
    this.edges = withRoom(this.edges, this.count + triangles);
  }
}

const scratch = new Crossings();

/** An empty list in memory that every cut shares: it is valid until the next call. */
export function startCrossings(): Crossings {
  scratch.nq = 0;
  scratch.count = 0;
  return scratch;
}
