import { useEffect, useState } from 'react';
import { useComputed } from '../engine/results.ts';
import { messageOf } from '../shell/messages.ts';
import { Pacer } from './Pacer.ts';
import { currentSheet } from './picture.ts';
import { pngFile, pngOfSvg, requirePngSize } from './pngFile.ts';
import type { Settings } from './settings.ts';
import type { Sheet } from './sheet.tsx';
import { svgFile } from './svgFile.tsx';

export interface Preview {
  /** What it was made for; it is stale while the settings are others. */
  readonly settings: Settings;
  readonly sheet?: Sheet;
  readonly image?: Blob;
  /** The very file to save, where the preview has made it. */
  readonly file?: Blob;
  readonly fault?: string;
}

const LONGER_SIDE = 1100;
/** A drawing cannot be called back from the GPU, so none is begun for a setting that is only passed through. */
const PATIENCE_MS = 150;

async function previewOf(settings: Settings, pacer: Pacer): Promise<Preview> {
  await new Promise((resume) => setTimeout(resume, PATIENCE_MS));
  await pacer.pause();
  const sheet = await currentSheet(settings, pacer);
  const pixelRatio = Math.min(sheet.pixelRatio, LONGER_SIDE / Math.max(sheet.width, sheet.height));
  if (settings.format === 'svg') {
    const file = await svgFile(sheet, settings.isTransparent, pacer);
    // Drawn once: as an image in the page, its many paths can stall the window at every repaint.
    return { settings, sheet, file, image: await pngOfSvg({ ...sheet, pixelRatio }, file) };
  }
  requirePngSize(sheet);
  const image = await pngFile({ ...sheet, pixelRatio }, settings.isTransparent, pacer);
  return { settings, sheet, image, file: pixelRatio === sheet.pixelRatio ? image : undefined };
}

/** The newest preview that is ready. It follows the settings, and the mesh if that is reloaded. */
export function usePreview(settings: Settings): Preview | null {
  const [preview, setPreview] = useState<Preview | null>(null);
  const computed = useComputed((each) => each);
  // biome-ignore lint/correctness/useExhaustiveDependencies: new results make a new picture
  useEffect(() => {
    const controller = new AbortController();
    void previewOf(settings, new Pacer(controller.signal))
      .catch((error): Preview => ({ settings, fault: messageOf(error) }))
      .then((next) => controller.signal.aborted || setPreview(next));
    return () => controller.abort();
  }, [settings, computed]);
  return preview;
}
