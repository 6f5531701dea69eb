import type { Item } from '../../../figure/items.ts';
import { batchesOf } from '../../../mesh/draw/batches.ts';
import { type Shape, TEXTURE_WIDTH } from '../../../mesh/draw/shape.ts';
import { remember } from '../../../mesh/spatial/memo.ts';
import { PROGRAMS, programFor } from './programs.ts';

/** Firefox drops a draw of more vertices. */
const MOST_VERTICES = 30_000_000;
/** Rows of 256 MB in all: browsers refuse very large textures that the card's limits would allow. */
const MOST_ROWS = 8192;

/** An item, or as much of one as a single draw call can take. */
export interface Draw {
  readonly key: string;
  readonly item: Item;
}

/** Splits items for a device whose textures have at most so many rows. */
export class DrawSplitter {
  private readonly batches = new WeakMap<Shape, Shape[]>();

  constructor(private readonly maxTextureSize: number) {}

  drawsOf(items: readonly Item[]): Draw[] {
    const texels = TEXTURE_WIDTH * Math.min(MOST_ROWS, this.maxTextureSize);
    return items.flatMap((item) => {
      const program = programFor(item);
      const cells = Math.floor(MOST_VERTICES / PROGRAMS[program].verticesPerCell);
      const shapes = remember(this.batches, item.shape, () => batchesOf(item.shape, { cells, texels }));
      return shapes.map((shape, index) => ({ key: `${item.slot} ${program} ${index}`, item: { ...item, shape } }));
    });
  }
}
