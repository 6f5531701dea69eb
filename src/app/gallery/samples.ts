import { openUrls } from '../files/openUrls.ts';

export interface Sample {
  /** Its mesh is `samples/<id>.msh`. */
  readonly id: string;
  readonly title: string;
}

export const SAMPLES: readonly Sample[] = [
  { id: 'inclusions', title: 'Plate with inclusions' },
  { id: 'cylinder-three-holes', title: 'Cylinder with three holes' },
  { id: 'sphere-eight-parts', title: 'Sphere in eight parts' },
];

export function openSample({ id }: Sample): Promise<boolean> {
  return openUrls([`samples/${id}.msh`]);
}
