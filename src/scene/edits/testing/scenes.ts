import { planeAcross } from '../../../app/studio/testing/showing.ts';
import { studioWith } from '../../../app/studio/testing/studio.ts';
import { cube, square } from '../../../mesh/testing/labelledFiles.ts';
import type { FieldSummary, Summary } from '../../../workers/protocol.ts';
import { type LayerOf, type Scene, sceneSchema } from '../../schema.ts';

export const flat = (await studioWith(square({ u: (x) => x }, 2))).scheduler.summary;
export const solid = (await studioWith(cube({ u: (x) => x }, 2))).scheduler.summary;
export const sceneOf = (...layers: object[]) =>
  sceneSchema.parse({
    meshes: [{ source: { kind: 'files', names: ['m'] } }],
    planes: [planeAcross(2, 0.25)],
    layers: layers.map((layer, index) => ({ id: `${index}`, ...layer })),
  });
export const first = <Kind extends 'mesh' | 'scalar' | 'isolines' = 'scalar'>(scene: Scene) =>
  scene.layers[0] as LayerOf<Kind>;
export const field = (name: string, change: Partial<FieldSummary> = {}) => ({ ...flat.fields[0], name, ...change });
export const withFields = (...fields: FieldSummary[]): Summary => ({ ...flat, fields });
export const XY = { components: ['x', 'y'] };
export const FIELD = { kind: 'scalar', field: 'u' };
export const LINES = { kind: 'isolines', field: 'u' };
