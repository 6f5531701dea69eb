import type { Paint } from '../values.ts';
import type { Creation } from './model.ts';

/** The plane of the layer being worked on, which a new layer shares. */
export function currentPlane({ current }: Creation): string | null {
  return current?.visible && 'plane' in current ? current.plane : null;
}

/** Arrows and streamlines are plain over a surface, and coloured by their speed where they fill a volume alone. */
export function flowPlacement(
  creation: Creation,
  vector: string,
): { plane: string | null; field: string | null; colour: Paint } {
  const plane = currentPlane(creation);
  const standsAlone = creation.summary.d === 3 && plane === null;
  return { plane, field: standsAlone ? vector : null, colour: standsAlone ? 'field' : 'ink' };
}

/** For a layer that lies either on one plane or on the mesh itself. */
export function ownPlane({ plane }: { plane: string | null }): string[] {
  return plane === null ? [] : [plane];
}
