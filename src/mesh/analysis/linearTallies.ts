import { cornerReader } from '../fields/interpolate.ts';
import type { Values } from '../model/field.ts';
import { simplexMeasures } from '../model/measure.ts';
import type { Mesh } from '../model/mesh.ts';
import { sharingValue } from './elements.ts';
import { centreOf } from './probe.ts';
import { type Extreme, Tally } from './tally.ts';

/** Per part, the exact sums of a scalar that is linear on each simplex. */
export function linearTallies(mesh: Mesh, d: number, scalar: Values): Tally[] {
  const read = cornerReader(mesh, scalar, d);
  const { count, part, partCount, vertices } = mesh.cells[d];
  const measures = simplexMeasures(mesh, d);
  const tallies = Array.from({ length: partCount }, () => new Tally());
  /** Per part, the least and the most value, and their positions in the list of corners. */
  const ends = tallies.map(() => ({ min: Infinity, max: -Infinity, minAt: -1, maxAt: -1 }));
  for (let simplex = 0; simplex < count; simplex++) {
    const [own, end] = [tallies[part[simplex]], ends[part[simplex]]];
    let [sum, squares] = [0, 0];
    for (let corner = 0; corner <= d; corner++) {
      const value = read(simplex, corner, 0);
      sum += value;
      squares += value * value;
      if (value < end.min && value > -Infinity) [end.min, end.minAt] = [value, simplex * (d + 1) + corner];
      if (value > end.max && value < Infinity) [end.max, end.maxAt] = [value, simplex * (d + 1) + corner];
    }
    const measure = measures[simplex];
    own.measure += measure;
    if (!Number.isFinite(sum)) continue;
    own.withData += measure;
    own.integral += (measure * sum) / (d + 1);
    own.absolute += measure * Math.sqrt(squares / (d + 1));
    own.squares += (measure * (squares + sum * sum)) / ((d + 1) * (d + 2));
  }
  const extreme = (value: number, at: number): Extreme | null => {
    if (at < 0) return null;
    if (scalar.on !== 'cells') return { value, position: centreOf(mesh, [vertices[at]]) };
    const [first, end] = sharingValue(mesh, scalar, d, Math.floor(at / (d + 1)));
    return { value, position: centreOf(mesh, [...new Set(vertices.subarray(first * (d + 1), end * (d + 1)))]) };
  };
  return tallies.map((tally, i) =>
    Object.assign(tally, { min: extreme(ends[i].min, ends[i].minAt), max: extreme(ends[i].max, ends[i].maxAt) }),
  );
}
