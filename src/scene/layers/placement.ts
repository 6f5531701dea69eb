import type { Scene } from '../schema.ts';
import type { Paint } from '../values.ts';
import type { FlowSettings } from './flowSchema.ts';
import type { Creation } from './model.ts';

/** The plane of the layer being worked on, which a new layer shares. */
export function currentPlane({ current }: Creation): string | null {
  return current?.visible && 'plane' in current ? current.plane : null;
}

/**
 * New arrows and streamlines are white in a dark rim over a surface, which shows on any colour. Where they fill a
 * volume alone, they are coloured by their speed.
 */
export function flowPlacement(
  creation: Creation,
  vector: string,
): FlowSettings & { plane: string | null; field: string | null; colour: Paint; lineWidth: number } {
  const plane = currentPlane(creation);
  const standsAlone = creation.summary.d === 3 && plane === null;
  const paint = standsAlone
    ? ({ field: vector, colour: 'field', lineWidth: 2.5 } as const)
    : ({ field: null, colour: '#ffffff', lineWidth: 1.5 } as const);
  return { plane, ...paint, density: 1, rim: true, ridesSurface: true };
}

/** The field of the topmost surface that is raised to z = value. */
export function raisedSurfaceField({ layers }: Scene): string | null {
  const fields = layers.flatMap((layer) =>
    layer.kind === 'scalar' && layer.visible && layer.raised && (layer.d ?? 2) === 2 ? layer.field : [],
  );
  return fields.at(-1) ?? null;
}

/** The field on whose surface a layer's arrows or streamlines lie. */
export function riddenField({ ridesSurface }: FlowSettings, scene: Scene): string | null {
  return ridesSurface ? raisedSurfaceField(scene) : null;
}

/** For a layer that lies either on one plane or on the mesh itself. */
export function ownPlane({ plane }: { plane: string | null }): string[] {
  return plane === null ? [] : [plane];
}
