import { bareMesh } from '../derive/patchMesh.ts';
import { magnitude } from '../fields/convert.ts';
import { cornerReader } from '../fields/interpolate.ts';
import type { Values } from '../model/field.ts';
import { simplexMeasures } from '../model/measure.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import type { Selection } from '../model/selection.ts';
import { sharingValue } from './elements.ts';
import { centreOf } from './probe.ts';

export interface Extreme {
  readonly value: number;
  /** A vertex, or the centre of a cell for cell data. */
  readonly position: Vec3;
}

/** Exact for the piecewise-linear field. Simplices with a missing value count in `measure` only. */
export interface Statistics {
  readonly measure: number;
  /** The part of `measure` that has values. */
  readonly measureWithData: number;
  readonly integral: number;
  /** Null, like the extremes, where there is no value. */
  readonly mean: number | null;
  readonly min: Extreme | null;
  readonly max: Extreme | null;
}

class Tally {
  measure = 0;
  measureWithData = 0;
  integral = 0;
  min = Infinity;
  max = -Infinity;
  /** Positions in the list of corners. */
  minAt = -1;
  maxAt = -1;

  note(value: number, at: number): void {
    if (value < this.min) {
      this.min = value;
      this.minAt = at;
    }
    if (value > this.max) {
      this.max = value;
      this.maxAt = at;
    }
  }
}

function tally(mesh: Mesh, d: number, scalar: Values): Tally[] {
  const read = cornerReader(mesh, scalar, d);
  const { count, part, partCount } = mesh.cells[d];
  const measures = simplexMeasures(mesh, d);
  const tallies = Array.from({ length: partCount }, () => new Tally());
  for (let simplex = 0; simplex < count; simplex++) {
    const own = tallies[part[simplex]];
    let sum = 0;
    for (let corner = 0; corner <= d; corner++) {
      const value = read(simplex, corner, 0);
      if (Number.isFinite(value)) own.note(value, simplex * (d + 1) + corner);
      sum += value;
    }
    own.measure += measures[simplex];
    if (!Number.isFinite(sum)) continue;
    own.measureWithData += measures[simplex];
    own.integral += (measures[simplex] * sum) / (d + 1);
  }
  return tallies;
}

function summarise(mesh: Mesh, d: number, scalar: Values, tallies: readonly Tally[]): Statistics {
  const total = new Tally();
  for (const { measure, measureWithData, integral, min, max, minAt, maxAt } of tallies) {
    total.measure += measure;
    total.measureWithData += measureWithData;
    total.integral += integral;
    if (minAt < 0) continue;
    total.note(min, minAt);
    total.note(max, maxAt);
  }
  const extreme = (value: number, at: number): Extreme | null => {
    if (at < 0) return null;
    const { vertices } = mesh.cells[d];
    if (scalar.on !== 'cells') return { value, position: centreOf(mesh, [vertices[at]]) };
    const [first, end] = sharingValue(mesh, scalar, d, Math.floor(at / (d + 1)));
    return { value, position: centreOf(mesh, [...new Set(vertices.subarray(first * (d + 1), end * (d + 1)))]) };
  };
  const { measure, measureWithData, integral } = total;
  const mean = measureWithData > 0 ? integral / measureWithData : null;
  return {
    measure,
    measureWithData,
    integral,
    mean,
    min: extreme(total.min, total.minAt),
    max: extreme(total.max, total.maxAt),
  };
}

/** For each of `mesh.groups`. A vector counts by its magnitude. */
export function groupStatistics(mesh: Mesh, values: Values): Statistics[] {
  const scalar = magnitude(values);
  const tallies = mesh.cells.map(({ d }) => tally(mesh, d, scalar));
  return mesh.groups.map(({ d, parts }) =>
    summarise(
      mesh,
      d,
      scalar,
      parts.map((part) => tallies[d][part]),
    ),
  );
}

/** Over all the selected groups, counting a simplex once however many of them hold it. */
export function selectionStatistics(mesh: Mesh, { d, groupOfPart }: Selection, values: Values): Statistics {
  const scalar = magnitude(values);
  const tallies = mesh.cells[d] ? tally(mesh, d, scalar) : [];
  return summarise(
    mesh,
    d,
    scalar,
    tallies.filter((_, part) => groupOfPart[part] >= 0),
  );
}

/** Of a patch's own values: on a slice, for instance. */
export function patchStatistics(patch: Patch): Statistics {
  const mesh = bareMesh(patch);
  const scalar = { on: 'points', components: 1, data: patch.values ?? new Float64Array(patch.nq).fill(NaN) } as const;
  return summarise(mesh, patch.d, scalar, tally(mesh, patch.d, scalar));
}
