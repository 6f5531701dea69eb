import type { Rendering } from '../../scene/rendering.ts';
import { deepestTone, edgeInk, smoothStep } from '../edgeTone.ts';
import type { FinalPaint, Item } from '../items.ts';
import { outlineColour } from '../light.ts';
import type { Pacer } from '../Pacer.ts';
import { CLEAR_SPACING, CROWDED_SPACING, DASHES } from '../strokes.ts';
import type { Cell } from './cells.ts';
import { coloured, varies } from './colours.ts';
import { entryOf, JoinedLines } from './joining.ts';
import { type GridPoint, gridPointAt, gridPointsOf, pathData, short } from './pathData.ts';
import { areaOf, intervalOf, lengthOf, type Polygon, SIDES, STRIDE, vertexOf, Z } from './polygon.ts';
import { Tints } from './Tints.ts';

interface StyledPath {
  readonly style: string;
  readonly data: string;
  readonly depth: number;
}

/** In pixels: paths that are about as deep as each other may be merged. */
const DEPTH_STEP = 6;
const FADE_STEPS = 20;
const TONE_STEP = 0.02;

function dashesOf({ lineStyle, lineWidth }: Item): number[] {
  return DASHES[lineStyle].map((length) => length * Math.max(1.5, lineWidth));
}

/** A line that changes colour is many paths, so its dashes are cut out, and counted along the nearer axis. */
function* cutDashes(segment: Polygon, dashes: readonly number[]): Generator<Polygon> {
  const axis = Math.abs(segment[STRIDE] - segment[0]) > Math.abs(segment[STRIDE + 1] - segment[1]) ? 0 : 1;
  const [start, end] = [segment[axis], segment[STRIDE + axis]];
  const [low, high] = [Math.min(start, end), Math.max(start, end)];
  const period = dashes.reduce((sum, length) => sum + length);
  for (let at = period * Math.floor(low / period), i = 0; at < high; at += dashes[i++ % dashes.length]) {
    const [from, to] = [Math.max(low, at), Math.min(high, at + dashes[i % dashes.length])];
    if (i % 2 === 0 && from < to)
      yield intervalOf(segment, (from - start) / (end - start), (to - start) / (end - start));
  }
}

/** Edges fade as they crowd; a bare wireframe keeps a haze. */
function edgeStrength({ polygon, item }: Cell): number {
  const corners = polygon.length / STRIDE;
  const twiceArea = 2 * areaOf(polygon);
  let heights = 0;
  for (let i = 0; i < corners; i++) {
    heights += twiceArea / lengthOf([...vertexOf(polygon, i), ...vertexOf(polygon, (i + 1) % corners)]);
  }
  const spacing = (item.shape.fineness * heights) / corners / item.lineWidth;
  const haze = item.colour === 'none' ? 0.25 : 0;
  return (
    Math.round(FADE_STEPS * (haze + (1 - haze) * smoothStep(CROWDED_SPACING, CLEAR_SPACING, spacing))) / FADE_STEPS
  );
}

function runsAlongEdge({ edges }: Cell, polygon: Polygon, at: number): boolean {
  const next = (at + STRIDE) % polygon.length;
  return [0, 1, 2].some(
    (side) => (edges & (1 << side)) !== 0 && polygon[at + SIDES + side] === 0 && polygon[next + SIDES + side] === 0,
  );
}

/** See edgeTone.ts. */
function crowdingOf(cell: Cell): number {
  const { polygon, item } = cell;
  const { fineness } = item.shape;
  let length = 0;
  for (let at = 0; at < polygon.length; at += STRIDE) {
    const next = (at + STRIDE) % polygon.length;
    if (fineness > 1 || runsAlongEdge(cell, polygon, at))
      length += Math.hypot(polygon[next] - polygon[at], polygon[next + 1] - polygon[at + 1]);
  }
  return (item.lineWidth * length) / (2 * areaOf(polygon) * fineness);
}

const opacityOf = (name: string, opacity: number): string => (opacity < 1 ? ` ${name}="${short(opacity)}"` : '');

/** An item's edges, lines, arrows or markers: joined where they meet, and the nearer over the farther. */
export class Strokes {
  private readonly lines = new Map<string, JoinedLines>();
  /** By colour. */
  private readonly tones = new Map<string, Tints>();
  private readonly edgesDrawn = new JoinedLines();
  private readonly depths = new Map<GridPoint, number>();
  private readonly styledPaths: StyledPath[] = [];
  private readonly dashes: readonly number[];

  constructor(
    private readonly item: Item,
    private readonly rendering: Rendering,
  ) {
    this.dashes = dashesOf(item);
  }

  /** The intervals of a triangle's wireframe that border a visible fragment of it. */
  addEdges(cell: Cell, fragment: Polygon): void {
    const opacity = this.rendering.edgeTone ? this.addTone(cell, fragment) : this.item.edgeOpacity * edgeStrength(cell);
    if (opacity === 0) return;
    for (let at = 0; at < fragment.length; at += STRIDE) {
      const next = (at + STRIDE) % fragment.length;
      const [from, to] = [gridPointAt(fragment, at), gridPointAt(fragment, next)];
      if (!runsAlongEdge(cell, fragment, at) || this.edgesDrawn.has(from, to)) continue;
      this.edgesDrawn.add(from, to);
      this.addLine(
        cell,
        [...vertexOf(fragment, at / STRIDE), ...vertexOf(fragment, next / STRIDE)],
        this.item.edges,
        opacity,
      );
    }
  }

  addLine(cell: Cell, segment: Polygon, paint: FinalPaint, opacity: number): void {
    const isCut = this.dashes.length > 0 && varies(paint, cell.polygon);
    const pattern = this.dashes.length > 0 && !isCut ? ` stroke-dasharray="${this.dashes.map(short).join(' ')}"` : '';
    for (const dash of isCut ? cutDashes(segment, this.dashes) : [segment]) {
      for (const [colour, piece] of coloured(cell, paint, dash)) {
        const [from, to] = gridPointsOf(piece);
        const style = `stroke="${this.item.isOutline ? outlineColour(colour) : colour}"${opacityOf('stroke-opacity', opacity)}${pattern}`;
        entryOf(this.lines, style, () => new JoinedLines()).add(from, to);
        if (this.item.shape.d === 1) this.depths.set(from, piece[Z]).set(to, piece[STRIDE + Z]);
      }
    }
  }

  /** An arrow's head or a marker, or a fragment of one. `data` draws it better than its polygon does. */
  addGlyph(cell: Cell, polygon: Polygon, data?: string): void {
    const [[colour]] = coloured(cell, this.item.colour, vertexOf(polygon, 0));
    const points = gridPointsOf(polygon);
    this.styledPaths.push({
      style: `fill="${colour}"${opacityOf('fill-opacity', this.item.opacity)}`,
      data: data ?? pathData([...points, points[0]]),
      depth: Math.round(polygon[Z] / DEPTH_STEP),
    });
  }

  async toXml(pacer: Pacer): Promise<string> {
    const { styledPaths, item } = this;
    for (const [style, lines] of this.lines) {
      await pacer.each(lines.paths(), (points) => {
        const depth = points.reduce((sum, point) => sum + (this.depths.get(point) ?? 0), 0) / points.length;
        styledPaths.push({ style, data: pathData(points), depth: Math.round(depth / DEPTH_STEP) });
      });
    }
    const byDepth = new Map<number, Map<string, string>>();
    await pacer.each(styledPaths, ({ style, data, depth }) => {
      const paths = entryOf(byDepth, depth, () => new Map<string, string>());
      if (data) paths.set(style, (paths.get(style) ?? '') + data);
    });
    let paths = '';
    let open = '';
    for (const [, byStyle] of [...byDepth].sort(([a], [b]) => a - b)) {
      for (const [style, data] of byStyle) {
        paths += style === open ? data : `${open && '"/>\n'}<path ${style} d="${data}`;
        open = style;
      }
    }
    let tones = '';
    for (const [colour, tints] of this.tones) tones += await tints.toXml('tone', colour, pacer);
    if (!open) return tones;
    const kind = item.arrows ? 'arrows' : item.isOutline ? 'outlines' : ['markers', 'lines', 'edges'][item.shape.d];
    const cap = this.dashes.length > 0 || item.arrows ? 'butt' : 'round';
    const style = `fill="none" stroke-width="${short(item.lineWidth)}" stroke-linecap="${cap}"`;
    return `${tones}<g class="${kind}" ${style}>\n${paths}"/>\n</g>\n`;
  }

  /** Returns the opacity that is left for the lines. */
  private addTone(cell: Cell, fragment: Polygon): number {
    const { item } = this;
    const { line, tone } = edgeInk(crowdingOf(cell), item.edgeOpacity, deepestTone(item));
    for (const [colour, piece] of tone > 0 ? coloured(cell, item.edges, fragment) : []) {
      entryOf(this.tones, colour, () => new Tints(TONE_STEP)).add(piece, tone);
    }
    return TONE_STEP * Math.round(line / TONE_STEP);
  }
}
