import type { FieldFunction } from '../../mesh/fields/function.ts';
import { InputError } from '../../mesh/model/errors.ts';
import { parseLabelList } from '../../mesh/model/lists.ts';
import type { Group, Mesh, Vec3 } from '../../mesh/model/mesh.ts';
import { simplexName } from '../../mesh/model/names.ts';
import type { Patch } from '../../mesh/model/patch.ts';
import type { Plane } from '../../mesh/model/plane.ts';
import { type Selection, select } from '../../mesh/model/selection.ts';

import { type Bounds, type FieldUse, groupKey, type Setup } from '../protocol.ts';
import type { Stage, Stager } from '../stage.ts';

// What jobs are given, what they return, and the steps that several share.

interface CachedSlice {
  readonly key: string;
  readonly scalar: FieldFunction | null;
  readonly patch: Patch;
}

export interface JobContext extends Stage {
  readonly setup: Setup;
  readonly stager: Stager;
  /** The slices of this request, so that a slice and its isolines cut once. */
  readonly slices: CachedSlice[];
}

export interface Drawing {
  readonly patch: Patch;
  readonly selection: Selection;
  /** Where the patch's vertices are drawn, if not where they are, and the bounds of that. */
  readonly q?: Float64Array;
  readonly bounds?: Bounds;
  /** Set on a fresh cut that no cache holds, whose arrays can be used again once it is replaced. */
  readonly isCut?: boolean;
  /** Set on arrows, whose values are those at their tails. */
  readonly isArrows?: boolean;
  /** Set on an isosurface that is coloured by its own field, which has this value all over it. */
  readonly value?: number;
  /** Of the plane that a slice lies in. */
  readonly normal?: Vec3;
}

export interface Outcome<Report = undefined> {
  readonly drawing?: Drawing;
  /** The field in the patch's values. */
  readonly scalar?: FieldUse;
  readonly report?: Report;
  readonly notice?: string;
}

export interface Chosen {
  /** A list such as `1:2:7, 20`; empty for all. */
  readonly labels: string;
  /** Keys of groups to leave out. */
  readonly hidden: readonly string[];
}

/** Groups of some dimension, or the slice of the volumes by a plane. */
export interface Placed extends Chosen {
  readonly d: number | null;
  readonly plane: Plane | null;
}

export function chosenGroups(mesh: Mesh, d: number, { labels, hidden }: Chosen): Group[] {
  const isListed = labels ? parseLabelList(labels) : (): boolean => true;
  const listed = mesh.groups.filter((group) => group.d === d && isListed(group.label));
  if (listed.length === 0)
    throw new InputError(`The mesh has no ${simplexName(d, 0)}${labels && ` with the labels ${labels}`}.`);
  const left = new Set(hidden);
  return listed.filter((group) => !left.has(groupKey(group)));
}

export function selectionOf(mesh: Mesh, d: number, chosen: Chosen): Selection {
  return select(
    mesh,
    d,
    chosenGroups(mesh, d, chosen).map((group) => group.label),
  );
}

/** Of the cells that a job reads. */
export function dimensionOf(mesh: Mesh, { plane, d }: Placed): number {
  return plane ? 3 : (d ?? mesh.d);
}

export function selectionAt(mesh: Mesh, place: Placed): Selection {
  return selectionOf(mesh, dimensionOf(mesh, place), place);
}

export function sliceOf(
  { pictures, slices }: JobContext,
  selection: Selection,
  plane: Plane,
  scalar: FieldFunction | null,
): Patch {
  const key = JSON.stringify([plane, selection.groupOfPart.join()]);
  const known = slices.find((slice) => slice.key === key && slice.scalar === scalar);
  if (known) return known.patch;
  const patch = pictures.slice(selection, plane, scalar);
  slices.push({ key, scalar, patch });
  return patch;
}

/** The index of the group that a simplex of a drawing is shown as. */
export function groupOf(mesh: Mesh, { patch, selection }: Drawing, simplex: number): number {
  return selection.groupOfPart[mesh.cells[patch.parentDimension].part[patch.parent[simplex]]];
}
