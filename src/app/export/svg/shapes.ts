import { InputError } from '../../../mesh/model/errors.ts';
import type { Figure } from '../../figure/figure.ts';
import { type Item, isOpaque } from '../../figure/items.ts';
import { formatCount } from '../../text/numbers.ts';
import type { Pacer } from '../Pacer.ts';
import { type Cell, cellsOf, pictureBox } from './cells.ts';
import { Fills } from './Fills.ts';
import { arrowOf, markerOf } from './glyphs.ts';
import { entryOf } from './joining.ts';
import { type Box, clipToBox, isSliver, type Polygon } from './polygon.ts';
import { type Screen, Screens, screenOf } from './Screens.ts';
import { Strokes } from './Strokes.ts';
import { visibleParts, visibleStretches } from './visibility.ts';

const MOST_CELLS = { flat: 1_000_000, inSpace: 250_000 };
/** Translucent faces cut each other into parts, and there may be far more of those than faces. */
const MOST_PARTS = 1_500_000;

function tooLarge(reason: string): InputError {
  return new InputError(`This scene is too large for SVG: ${reason}. Hide some layers or labels, or save a PNG.`);
}

function facesOf(items: readonly Item[]): Item[] {
  return items.filter(({ shape, colour }) => shape.d === 2 && colour !== 'none');
}

/** One layer of faces in a plane hides nothing, which saves most of the time and memory. */
function hidesNothing({ summary, items }: Figure): boolean {
  return summary.dim < 3 && summary.lift?.axis !== 2 && facesOf(items).length <= 1;
}

/** Opaque faces lie under whatever else is seen. */
const GROUND = Infinity;

/** Items that can hide each other, painted as coats: what is under the most veils comes first. */
class Stage {
  private readonly coats = new Map<number, Map<Item, { fills: Fills; strokes: Strokes }>>();
  private readonly box: Box;
  private parts = 0;

  constructor(
    private readonly figure: Figure,
    private readonly pacer: Pacer,
  ) {
    this.box = pictureBox(figure);
  }

  async draw(items: readonly Item[]): Promise<string> {
    const faces: Screen[] = [];
    for (const item of hidesNothing(this.figure) ? [] : facesOf(items)) {
      await this.pacer.each(cellsOf(item, this.figure), ({ polygon }) => {
        const shown = this.clipped(polygon);
        if (shown) faces.push(screenOf(shown, isOpaque(item)));
      });
    }
    const all = new Screens(faces);
    const opaque = faces.every((face) => face.isOpaque) ? all : new Screens(faces.filter((face) => face.isOpaque));
    for (const item of items) await this.pacer.each(this.steps(item, all, opaque), () => {});
    return this.markup();
  }

  private clipped(polygon: Polygon): Polygon | null {
    const inside = clipToBox(polygon, this.box);
    return inside && !isSliver(inside) ? inside : null;
  }

  private *steps(item: Item, all: Screens, opaque: Screens): Generator<void> {
    for (const cell of cellsOf(item, this.figure)) {
      if (item.shape.d === 2) yield* this.face(cell, isOpaque(item) ? opaque : all);
      else if (item.shape.d === 0) yield* this.patch(cell, markerOf(cell.polygon, item.markerSize), all);
      else if (!item.arrows) this.line(cell, cell.polygon, all);
      else {
        const arrow = arrowOf(cell.polygon, item.lineWidth);
        if (!arrow) continue;
        this.line(cell, arrow.shaft, all);
        yield* this.patch(cell, { polygon: arrow.head }, all);
      }
      yield;
    }
  }

  private *face(cell: Cell, screens: Screens): Generator<void> {
    const { item } = cell;
    const shown = this.clipped(cell.polygon);
    for (const parts of shown ? visibleParts(shown, screens) : []) {
      for (const { polygon, veils } of parts) {
        const { fills, strokes } = this.coat(isOpaque(item) ? GROUND : veils, item);
        if (item.colour !== 'none') fills.add(cell, polygon);
        if (item.edges !== 'none') strokes.addEdges(cell, polygon);
      }
      yield;
    }
  }

  private line(cell: Cell, segment: Polygon, screens: Screens): void {
    const { item } = cell;
    const shown = clipToBox(segment, this.box);
    for (const { polygon, veils } of shown ? visibleStretches(shown, screens) : []) {
      this.coat(veils, item).strokes.addLine(cell, polygon, item.colour, item.opacity);
    }
  }

  private *patch(cell: Cell, whole: { polygon: Polygon; data?: string }, screens: Screens): Generator<void> {
    const shown = this.clipped(whole.polygon);
    for (const parts of shown ? visibleParts(shown, screens) : []) {
      for (const { polygon, veils } of parts) {
        this.coat(veils, cell.item).strokes.addPatch(cell, polygon, polygon === whole.polygon ? whole.data : undefined);
      }
      yield;
    }
  }

  /** Where one more part goes. */
  private coat(veils: number, item: Item): { fills: Fills; strokes: Strokes } {
    if (++this.parts > MOST_PARTS)
      throw tooLarge(`its faces cut each other into over ${formatCount(MOST_PARTS)} parts`);
    const coat = entryOf(this.coats, veils, () => new Map());
    return entryOf(coat, item, () => ({ fills: new Fills(item), strokes: new Strokes(item) }));
  }

  private async markup(): Promise<string> {
    let markup = '';
    for (const [, coat] of [...this.coats].sort(([a], [b]) => b - a)) {
      for (const { fills } of coat.values()) markup += await fills.markup(this.pacer);
      // Edges, then lines, then markers; the sort keeps the layers' order within each.
      for (const [, { strokes }] of [...coat].sort(([a], [b]) => b.shape.d - a.shape.d)) {
        markup += await strokes.markup(this.pacer);
      }
    }
    return markup;
  }
}

/** A figure's shapes as SVG paths, without what is hidden. */
export async function shapesMarkup(figure: Figure, pacer: Pacer): Promise<string> {
  const items = figure.items.filter((item) => item.opacity > 0 || item.edges !== 'none');
  const count = items.reduce((sum, item) => sum + item.shape.count, 0);
  const most = hidesNothing(figure) ? MOST_CELLS.flat : MOST_CELLS.inSpace;
  if (count > most) {
    throw tooLarge(`it draws ${formatCount(count)} triangles, lines and points, and the most is ${formatCount(most)}`);
  }
  const stages = [
    items.filter((item) => item.glass),
    items.filter((item) => !item.glass && !item.onTop),
    ...items.filter((item) => item.onTop).map((item) => [item]),
  ];
  let markup = '';
  for (const stage of stages) markup += await new Stage(figure, pacer).draw(stage);
  return `<g stroke-linejoin="round">\n${markup}</g>\n`;
}
