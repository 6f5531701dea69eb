import { mainMesh } from '../../scene/lookup.ts';
import { namesOf } from '../../scene/sourceName.ts';
import type { Studio } from '../studio/studio.ts';

/** Long enough for a browser that first asks where to save. */
const KEPT_MS = 60_000;
const LONGEST_STEM = 60;

/** Hands a file to the browser's downloads. */
export function download(blob: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MS);
}

/** Letters, digits, `_` and `-` only: every file system, shell and LaTeX takes them. */
export function safeName(text: string): string {
  const words = text.match(/[\p{L}\p{M}\p{N}_]+/gu) ?? [];
  return [...words.join('-')].slice(0, LONGEST_STEM).join('').replace(/-$/, '');
}

/** The open scene's title, or else the name of its mesh, as the start of a file's name. */
export function fileStem(studio: Studio): string {
  const { title } = studio.history.scene;
  const { source } = mainMesh(studio.history.scene);
  return safeName(title) || safeName(namesOf(source)[0].replace(/\.\w+(\.gz)?$/i, '')) || 'mesh';
}
