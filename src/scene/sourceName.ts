import type { MeshSource } from './schema.ts';

function pathIn(url: string): string {
  const path = url.replace(/[?#].*/s, '').replace(/\/+$/, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Files go by their bare names, unless it takes their folders to tell them apart, as in 0/u.vtu and 1/u.vtu. */
export function namesInUrls(urls: readonly string[]): string[] {
  const lastParts = (count: number): string[] =>
    urls.map((url) => pathIn(url).split('/').slice(-count).join('/') || url);
  return [1, 2, 3].map(lastParts).find((names) => new Set(names).size === urls.length) ?? lastParts(1);
}

export function namesOf(source: MeshSource): string[] {
  if (source.kind === 'hypercube') return [`Hypercube ${source.cells.join('×')}`];
  return source.kind === 'files' ? source.names : namesInUrls(source.urls);
}

export function listNames(names: readonly string[]): string {
  return names.length > 3 ? `${names[0]} and ${names.length - 1} more` : names.join(', ');
}

/** For the title and the status bar. */
export function sourceName(source: MeshSource): string {
  return listNames(namesOf(source));
}
