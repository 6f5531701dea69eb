import { dot } from '../../../mesh/model/vec3.ts';
import type { Item } from '../../figure/items.ts';
import { AMBIENT, LIGHT } from '../../figure/strokes.ts';
import type { Pacer } from '../Pacer.ts';
import type { Cell } from './cells.ts';
import { coloured } from './colours.ts';
import { entryOf, Region } from './joining.ts';
import { pathData, short } from './pathData.ts';
import type { Polygon } from './polygon.ts';

/** Viewers smooth each path's rim on its own, which lets the paper show between neighbours unless they overlap. */
const SEAM_WIDTH = 1;
const SHADE_STEP = 0.008;
const GLASS_STEP = 0.004;

async function pathsOf<Key>(regions: Map<Key, Region>, style: (key: Key) => string, pacer: Pacer): Promise<string> {
  let markup = '';
  for (const [key, region] of regions) {
    let data = '';
    await pacer.each(region.paths(), (spots) => {
      data += pathData(spots);
    });
    if (data) markup += `<path ${style(key)} d="${data}"/>\n`;
  }
  return markup;
}

/**
 * Parts of an item's faces that do not overlap, as a path per colour. Light is a film of black over them,
 * so that a band or a label stays one path however its faces turn.
 */
export class Fills {
  private readonly colours = new Map<string, Region>();
  /** By opacity. */
  private readonly films = new Map<number, Region>();

  constructor(private readonly item: Item) {}

  add(cell: Cell, polygon: Polygon): void {
    const { glass, colour: paint, opacity } = this.item;
    const { normal } = cell;
    if (glass) {
      this.addFilm(normal ? opacity * (1.3 - Math.abs(normal[2])) : opacity, GLASS_STEP, polygon);
      return;
    }
    for (const [colour, piece] of coloured(cell, paint, polygon)) {
      entryOf(this.colours, colour, () => new Region()).add(piece);
    }
    if (normal) this.addFilm((1 - AMBIENT) * (1 - Math.abs(dot(normal, LIGHT))), SHADE_STEP, polygon);
  }

  async markup(pacer: Pacer): Promise<string> {
    if (this.colours.size + this.films.size === 0) return '';
    const { glass, colour, opacity } = this.item;
    const films = await pathsOf(this.films, (film) => `fill-opacity="${short(film)}"`, pacer);
    if (glass) return `<g class="glass" fill="${colour}">\n${films}</g>\n`;
    const fills = await pathsOf(this.colours, (each) => `fill="${each}" stroke="${each}"`, pacer);
    return [
      `<g class="faces" stroke-width="${SEAM_WIDTH}"${opacity < 1 ? ` opacity="${short(opacity)}"` : ''}>\n${fills}`,
      films && `<g class="shade" fill="#000000">\n${films}</g>\n`,
      '</g>\n',
    ].join('');
  }

  private addFilm(opacity: number, step: number, polygon: Polygon): void {
    const rounded = step * Math.round(opacity / step);
    if (rounded > 0) entryOf(this.films, rounded, () => new Region()).add(polygon);
  }
}
