import { Pacer } from './Pacer.ts';
import { pngFile } from './pngFile.ts';
import { roomFor } from './room.ts';
import { type Settings, useSettings } from './settings.ts';
import { type Sheet, sheetOf } from './sheet.tsx';
import { currentSubject } from './subject.ts';

/** What the window shows now, laid out as the settings ask. */
export async function currentSheet(settings: Settings, pacer: Pacer): Promise<Sheet> {
  const subject = await currentSubject(pacer);
  const { width, height } = subject.figure;
  return sheetOf(subject, roomFor(settings, { width, height }));
}

/** The picture's file, with the last settings. */
export async function currentPicture(write = pngFile, signal?: AbortSignal): Promise<Blob> {
  const settings = useSettings.getState();
  const pacer = new Pacer(signal);
  return write(await currentSheet(settings, pacer), settings.isTransparent, pacer);
}
