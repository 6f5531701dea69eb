import { InputError } from '../../mesh/model/errors.ts';
import { formatCount } from '../text/numbers.ts';
import type { Pacer } from './Pacer.ts';
import { withDensity } from './pngDensity.ts';
import { PIXELS } from './settings.ts';
import { pixelsOf, type Sheet } from './sheet.tsx';
import { backdropMarkup, foregroundMarkup, svgDocument } from './svgFile.tsx';
import { drawShapes } from './tiles.ts';

export function requirePngSize(sheet: Sheet): void {
  const { width, height } = pixelsOf(sheet);
  if (Math.max(width, height) <= PIXELS.mostAlongSide && width * height <= PIXELS.mostInAll) return;
  throw new InputError(
    `${formatCount(width)} × ${formatCount(height)} pixels is too large: a PNG has at most ` +
      `${formatCount(PIXELS.mostAlongSide)} along a side and ${PIXELS.mostInAll / 1e6} million in all.`,
  );
}

async function drawMarkup(target: CanvasRenderingContext2D, sheet: Sheet, markup: string): Promise<void> {
  const image = new Image();
  image.src = URL.createObjectURL(svgDocument(sheet, 'px', markup));
  try {
    await image.decode();
    target.drawImage(image, 0, 0);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

export async function pngFile(sheet: Sheet, isTransparent: boolean, pacer: Pacer): Promise<Blob> {
  requirePngSize(sheet);
  const canvas = Object.assign(document.createElement('canvas'), pixelsOf(sheet));
  const tooLarge = new InputError('This browser cannot hold a picture of this size. Choose a smaller one.');
  try {
    // This keeps the canvas off the GPU, whose textures may be smaller than it.
    const context = canvas.getContext('2d', { willReadFrequently: true });
    if (!context) throw tooLarge;
    await drawMarkup(context, sheet, backdropMarkup(sheet, isTransparent));
    await drawShapes(context, sheet.figure, sheet.pixelRatio, pacer);
    await drawMarkup(context, sheet, foregroundMarkup(sheet, isTransparent));
    const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
    if (!png) throw tooLarge;
    return await withDensity(png, sheet.dpi);
  } finally {
    // Frees the pixels now, not at the next collection.
    canvas.width = 0;
  }
}
