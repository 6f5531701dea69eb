import { useEffect, useState } from 'react';
import { useComputed } from '../engine/results.ts';
import { messageOf } from '../shell/messages.ts';
import { Pacer } from './Pacer.ts';
import { currentSheet } from './picture.ts';
import { pngFile, requirePngSize } from './pngFile.ts';
import type { Settings } from './settings.ts';
import type { Sheet } from './sheet.tsx';
import { svgFile } from './svgFile.tsx';

export interface Preview {
  /** What it was made for; it is stale while the settings are others. */
  readonly settings: Settings;
  readonly sheet?: Sheet;
  readonly file?: Blob;
  /** Whether it is the very file to save, and not a smaller copy. */
  readonly isFinal?: boolean;
  readonly fault?: string;
}

const LONGER_SIDE = 1100;
/** A drawing cannot be called back from the GPU, so none is begun for a setting that is only passed through. */
const PATIENCE_MS = 150;

async function previewOf(settings: Settings, pacer: Pacer): Promise<Preview> {
  await new Promise((resume) => setTimeout(resume, PATIENCE_MS));
  await pacer.pause();
  const sheet = await currentSheet(settings, pacer);
  if (settings.format === 'svg') {
    return { settings, sheet, isFinal: true, file: await svgFile(sheet, settings.isTransparent, pacer) };
  }
  requirePngSize(sheet);
  const pixelRatio = Math.min(sheet.pixelRatio, LONGER_SIDE / Math.max(sheet.width, sheet.height));
  const file = await pngFile({ ...sheet, pixelRatio }, settings.isTransparent, pacer);
  return { settings, sheet, file, isFinal: pixelRatio === sheet.pixelRatio };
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
