import { PNG } from 'pngjs';

export type Rgb = [number, number, number];

export const rgbOf = (hex: string): Rgb => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)) as Rgb;

/** The largest difference in any channel. */
export const colourGap = (a: Rgb, b: Rgb) => Math.max(...a.map((channel, i) => Math.abs(channel - b[i])));

/** The pixels of a PNG whose top left corner lies at `origin` in the page. */
export class Picture {
  readonly png: PNG;

  constructor(
    bytes: Buffer,
    readonly origin = { x: 0, y: 0 },
  ) {
    this.png = PNG.sync.read(bytes);
  }

  at(x: number, y: number): Rgb {
    return this.nth(Math.floor(y - this.origin.y) * this.png.width + Math.floor(x - this.origin.x));
  }

  count(colour: Rgb, tolerance = 3) {
    return this.countWhere((index) => colourGap(this.nth(index), colour) <= tolerance);
  }

  /** How many pixels differ from those of a picture of the same size. */
  differences(other: Picture, tolerance = 8) {
    return this.countWhere((index) => colourGap(this.nth(index), other.nth(index)) > tolerance);
  }

  private nth(index: number): Rgb {
    const { data } = this.png;
    return [data[4 * index], data[4 * index + 1], data[4 * index + 2]];
  }

  private countWhere(holds: (index: number) => boolean) {
    let count = 0;
    for (let index = 0; index < this.png.width * this.png.height; index++) if (holds(index)) count++;
    return count;
  }
}
