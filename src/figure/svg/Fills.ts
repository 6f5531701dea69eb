import { dot } from '../../mesh/model/vec3.ts';
import type { Item } from '../items.ts';
import type { Pacer } from '../Pacer.ts';
import { AMBIENT, LIGHT } from '../strokes.ts';
import type { Cell } from './cells.ts';
import { coloured } from './colours.ts';
import { entryOf, Region } from './joining.ts';
import { pathData, short } from './pathData.ts';
import type { Polygon } from './polygon.ts';

/** Viewers antialias each path on its own, which leaves a pale line between neighbours unless they overlap a little. */
const SEAM_WIDTH = 1;
const SHADE_STEP = 0.008;
const GLASS_STEP = 0.004;

async function pathsOf<Key>(regions: Map<Key, Region>, style: (key: Key) => string, pacer: Pacer): Promise<string> {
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

/**
 * Collects fragments of an item's faces into one path per colour. Shading is a translucent black tint on top, so that
 * a colour band or a label stays one path however its faces turn.
 */
export class Fills {
  private readonly colours = new Map<string, Region>();
  /** By opacity. */
  private readonly tints = new Map<number, Region>();

  constructor(private readonly item: Item) {}

  add(cell: Cell, polygon: Polygon): void {
    const { glass, colour: paint, opacity } = this.item;
    const { normal } = cell;
    if (glass) {
      this.addTint(normal ? opacity * (1.3 - Math.abs(normal[2])) : opacity, GLASS_STEP, polygon);
      return;
    }
    for (const [colour, piece] of coloured(cell, paint, polygon)) {
      entryOf(this.colours, colour, () => new Region()).add(piece);
    }
    if (normal) this.addTint((1 - AMBIENT) * (1 - Math.abs(dot(normal, LIGHT))), SHADE_STEP, polygon);
  }

  async toXml(pacer: Pacer): Promise<string> {
    if (this.colours.size + this.tints.size === 0) return '';
    const { glass, colour, opacity } = this.item;
    const tints = await pathsOf(this.tints, (tint) => `fill-opacity="${short(tint)}"`, pacer);
    if (glass) return `<g class="glass" fill="${colour}">\n${tints}</g>\n`;
    const fills = await pathsOf(this.colours, (each) => `fill="${each}" stroke="${each}"`, pacer);
    return [
      `<g class="faces" stroke-width="${SEAM_WIDTH}"${opacity < 1 ? ` opacity="${short(opacity)}"` : ''}>\n${fills}`,
      tints && `<g class="shade" fill="#000000">\n${tints}</g>\n`,
      '</g>\n',
    ].join('');
  }

  private addTint(opacity: number, step: number, polygon: Polygon): void {
    const rounded = step * Math.round(opacity / step);
    if (rounded > 0) entryOf(this.tints, rounded, () => new Region()).add(polygon);
  }
}
