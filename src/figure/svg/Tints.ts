import type { Pacer } from '../Pacer.ts';
import { entryOf, Region } from './joining.ts';
import { pathData, short } from './pathData.ts';
import { type Polygon, SIDES, STRIDE, split, WEIGHT } from './polygon.ts';

export async function pathsOf<Key>(
  regions: Map<Key, Region>,
  style: (key: Key) => string,
  pacer: Pacer,
): Promise<string> {
  let xml = '';
  for (const [key, region] of regions) {
    let data = '';
    await pacer.each(region.paths(), (points) => {
      data += pathData(points);
    });
    if (data) xml += `<path ${style(key)} d="${data}"/>\n`;
  }
  return xml;
}

/** A translucent wash of one colour, as a path for each step of its opacity. */
export class Tints {
  /** By their number of steps. */
  private readonly regions = new Map<number, Region>();

  constructor(private readonly step: number) {}

  add(polygon: Polygon, opacity: number): void {
    this.addSteps(polygon, Math.round(opacity / this.step));
  }

  /** A fragment of a triangle, cut into bands where the opacity differs between the triangle's corners. */
  addGraded(polygon: Polygon, [a, b, c]: readonly number[]): void {
    const stepsAt = (p: Polygon, at: number): number =>
      (a * p[at + SIDES] + b * p[at + SIDES + 1] + c * p[at + SIDES + 2]) / p[at + WEIGHT] / this.step;
    if (a === b && b === c) {
      this.add(polygon, a);
      return;
    }
    const levels = Array.from({ length: polygon.length / STRIDE }, (_, i) => Math.round(stepsAt(polygon, i * STRIDE)));
    const last = Math.max(...levels);
    let rest: Polygon | null = polygon;
    for (let level = Math.min(...levels); rest && level <= last; level++) {
      const [below, above]: (Polygon | null)[] =
        level === last ? [rest, null] : split(rest, (p, at) => (stepsAt(p, at) - level - 0.5) * p[at + WEIGHT]);
      if (below) this.addSteps(below, level);
      rest = above;
    }
  }

  async toXml(name: string, colour: string, pacer: Pacer): Promise<string> {
    const paths = await pathsOf(this.regions, (steps) => `fill-opacity="${short(steps * this.step)}"`, pacer);
    return paths && `<g class="${name}" fill="${colour}">\n${paths}</g>\n`;
  }

  private addSteps(polygon: Polygon, steps: number): void {
    if (steps > 0) entryOf(this.regions, steps, () => new Region()).add(polygon);
  }
}
