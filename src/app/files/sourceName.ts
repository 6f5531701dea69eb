import type { MeshSource } from '../scene/schema.ts';
import { nameInUrl } from './openUrls.ts';

export function namesOf(source: MeshSource): string[] {
  if (source.kind === 'hypercube') return [`Hypercube ${source.cells.join('×')}`];
  return source.kind === 'files' ? source.names : source.urls.map(nameInUrl);
}

/** For the title and the status bar. */
export function sourceName(source: MeshSource): string {
  const names = namesOf(source);
  return names.length > 3 ? `${names[0]} and ${names.length - 1} more` : names.join(', ');
}
