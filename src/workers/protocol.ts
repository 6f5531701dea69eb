import type { Source } from '../mesh/formats/read.ts';
import type { Range, Values } from '../mesh/model/field.ts';
import type { Group, Vec3 } from '../mesh/model/mesh.ts';
import type { NumberMeaning } from '../mesh/series/numbered.ts';
import type { Timing } from '../mesh/series/timing.ts';
import type { Moment } from './moment.ts';

// What the page and the worker say to each other.

export type MeshInput =
  | {
      readonly kind: 'files';
      readonly sources: readonly Source[];
      /** Field files that were added after the mesh opened, in the order of their drops. */
      readonly attached: readonly (readonly Source[])[];
    }
  | {
      readonly kind: 'hypercube';
      readonly cells: number[];
      readonly box?: [number, number][];
      readonly attached: readonly (readonly Source[])[];
    };

/** The settings that turn the input into the mesh on show. Every request carries them, so a crashed worker is simply replaced. */
export interface Setup {
  readonly labelling: string | null;
  readonly mapping: readonly string[];
  readonly section: readonly number[];
  readonly warp: { readonly field: string; readonly scale: number } | null;
  readonly time: Moment;
  readonly definitions: readonly { name: string; formula: string }[];
  /** The fields that are drawn as heights. They share one scale, since they share an axis. */
  readonly raised: readonly string[];
  readonly heightScale: number | null;
  /** How far the mesh's labels are moved apart, which whatever lies in them follows. */
  readonly explode: number;
  /** Whether faces, edges and points are hidden along with the cells that they bound. */
  readonly facesFollowCells?: boolean;
  /** Whether to look for the boundary that has no label. */
  readonly showsUnlabelled?: boolean;
  /** Into how many divisions the edges of curved elements are cut; automatic by default. */
  readonly detail?: number | null;
  /** What the user says in place of the files: their times, what the numbers in their names count, and the order of components. */
  readonly timing?: Timing | null;
  readonly numbers?: NumberMeaning | null;
  readonly componentOrders?: readonly { readonly field: string; readonly names: readonly string[] }[];
}

export interface Bounds {
  readonly min: Vec3;
  readonly max: Vec3;
  /** Of the smallest ball about the box's centre that holds everything. */
  readonly radius: number;
  /** The outermost points in many directions, which fit a view more closely than the box's corners. */
  readonly hull?: readonly Vec3[];
}

export interface GroupSummary extends Omit<Group, 'parts'> {
  readonly key: string;
  readonly measure: number;
}

export interface FieldSummary {
  readonly name: string;
  readonly title: string;
  readonly on: Values['on'];
  readonly components: readonly string[];
  readonly steps: number;
  /** Of the magnitude, for a vector or tensor. */
  readonly range: Range;
  /** Set where the field is nearly constant all over the outside of a solid: the place inside where it differs most. */
  readonly hiddenPeak: Vec3 | null;
  /** What a formula had to assume. */
  readonly notices: readonly string[];
  /** Set on a tensor whose file does not state the order of its components. */
  readonly isOrderOpen: boolean;
  /** Why a formula has no values on this mesh. */
  readonly error: string | null;
}

/** Raised fields are drawn at value × scale along this axis. */
export interface Lift {
  readonly axis: 1 | 2;
  readonly scale: number;
}

/** All that the page knows of the mesh on show. */
export interface Summary {
  readonly dim: number;
  readonly d: number;
  readonly nq: number;
  readonly simplices: number;
  /** The file's elements of the highest dimension, where they were split into the simplices. */
  readonly elements: number | null;
  /** The highest order of the elements and their fields, 0 for linear simplices, and the divisions that their edges are drawn in. */
  readonly order: number;
  readonly detail: number;
  /** Of the mesh and its raised fields. */
  readonly bounds: Bounds;
  readonly lift: Lift | null;
  /** Their measures are those before any warp. */
  readonly groups: readonly GroupSummary[];
  /** The boundary that has no label, as if it were a group. Its label is NaN, and so is its measure if it is curved. */
  readonly unlabelled: GroupSummary | null;
  readonly fields: readonly FieldSummary[];
  readonly labelling: string;
  readonly labellings: readonly string[];
  /** The dimension of space before any mapping or section. */
  readonly sourceDim: number;
  /** Above 3D: the range of each further coordinate, and where the section is taken. */
  readonly sections: readonly { min: number; max: number; at: number }[];
  readonly times: readonly number[];
  /** The files that some steps lack, and the first step that lacks none. */
  readonly missing: readonly string[];
  readonly firstStep: number;
  /** What the numbers in the names of the mesh files are taken to count, if they have any. */
  readonly numbers: NumberMeaning | null;
  /** Of the values on show, which lag behind the scene's step while a file is read. */
  readonly time: number;
  readonly notices: readonly string[];
}

export interface FieldUse {
  readonly name: string;
  /** The name, between bars where it is the magnitude of a vector or tensor that is shown. */
  readonly title: string;
  /** Over the whole mesh, so that layers of one field agree. */
  readonly range: Range;
}

export interface Refusal {
  readonly message: string;
  /** Files of the same data set that are still to come. */
  readonly missing?: readonly string[];
}

export interface FormulaFault {
  readonly message: string;
  readonly start: number;
  readonly end: number;
}

export function groupKey(group: Pick<Group, 'd' | 'label'>): string {
  return `${group.d}:${group.label}`;
}

/** The key of the boundary without a label, in a mesh whose faces have dimension `d`. */
export function unlabelledKey(d: number): string {
  return `${d}:none`;
}
