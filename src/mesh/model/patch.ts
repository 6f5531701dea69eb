/** Points, segments or triangles taken or cut from a mesh. Each knows the mesh simplex that it lies in. */
export interface Patch {
  readonly d: number;
  readonly count: number;
  readonly nq: number;
  /** Three coordinates per vertex. It may be the mesh's own array, with vertices that the patch does not use. */
  readonly q: Float64Array;
  /** `d + 1` vertex indices per simplex. */
  readonly vertices: Uint32Array;
  /** A scalar per vertex. Where it is discontinuous, no two simplices share a vertex. */
  readonly values: Float64Array | null;
  /** The dimension of the mesh simplices that `parent` indexes. */
  readonly parentDimension: number;
  readonly parent: Uint32Array;
  /** Per triangle, bit `i` is set where the edge opposite corner `i` is in the wireframe; null means all. */
  readonly edges: Uint8Array | null;
  /** On subdivided elements, how many times smaller its simplices are than the mesh's. */
  readonly fineness?: number;
}

/** Isolines or isosurfaces. */
export interface LevelPatch extends Patch {
  readonly levels: readonly number[];
  /** Per simplex, its index in `levels`. */
  readonly level: Uint32Array;
}
