import type { GalleryScene } from './catalogue.ts';

/** A mesh or a scene that ships with the app. */
export interface SampleFile {
  /** It names the thumbnails. */
  readonly id: string;
  readonly title: string;
  /** Relative to the page. */
  readonly url: string;
}

export const SAMPLE_MESHES: readonly SampleFile[] = [
  { id: 'inclusions', title: 'Plate with inclusions' },
  { id: 'cylinder-three-holes', title: 'Cylinder with three holes' },
  { id: 'sphere-eight-parts', title: 'Sphere in eight parts' },
].map((mesh) => ({ ...mesh, url: `samples/${mesh.id}.msh` }));

export function sceneSample({ id, title }: GalleryScene): SampleFile {
  return { id, title, url: `samples/gallery/${id}.simesh` };
}

export function thumbnailUrl({ id }: SampleFile, theme: 'light' | 'dark'): string {
  return `samples/thumbnails/${id}-${theme}.webp`;
}
