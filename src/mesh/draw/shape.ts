import type { Vec3 } from '../model/mesh.ts';

/** Drawn coordinates are (x − centre) / radius, taken in float64 so that float32 loses nothing visible. */
export interface Frame {
  readonly centre: Readonly<Vec3>;
  readonly radius: number;
}

/** A shape's arrays are uploaded as they are, as textures of this many four-number texels a row. */
export const TEXTURE_WIDTH = 2048;

/** The length of an array that holds so many texels in whole rows. */
export function paddedLength(texels: number): number {
  return 4 * TEXTURE_WIDTH * Math.max(1, Math.ceil(texels / TEXTURE_WIDTH));
}

/** The fourth number of a cell: bits 0 to 2 are the patch's edge bits, then these. */
export const NO_DATA_BIT = 8;
export const GROUP_SHIFT = 4;

/** A normal is three numbers of ten bits, x lowest, each (component + 1) × NORMAL_STEPS. */
export const NORMAL_STEPS = 511;

/** What smooth shading and outlines need to know of a surface. */
export interface Relief {
  /** A texel per triangle: its corners' normals in stretched space, on the side from which it winds anticlockwise. */
  readonly normals: Uint32Array;
  /**
   * Pairs of sides that meet at an angle, and so may be a silhouette. A crease or a rim is one side twice.
   * Side 3t + k runs from corner k of triangle t to the next.
   */
  readonly folds: Uint32Array;
}

/** A patch packed for the GPU. Both arrays are padded to whole texture rows and own their buffers. */
export interface Shape {
  readonly d: number;
  readonly count: number;
  readonly frame: Frame;
  /** Per vertex: x, y, z in the frame, and (value − valueOffset) / valueScale. Never NaN. */
  readonly points: Float32Array;
  /**
   * Per simplex: three vertex indices, then edge bits, NO_DATA_BIT and the index of its group above GROUP_SHIFT.
   * A segment's third number is its level's index, or zero.
   */
  readonly cells: Uint32Array;
  /** The patch's. Its wireframe is so many times less crowded than its triangles are. */
  readonly fineness: number;
  readonly valueOffset: number;
  readonly valueScale: number;
  /** Indices in `mesh.groups` of the groups that occur, ascending. */
  readonly groups: readonly number[];
  readonly relief?: Relief;
}
