import { planeAcross } from '../../../app/studio/testing/showing.ts';
import { studioWith } from '../../../app/studio/testing/studio.ts';
import { cube, square } from '../../../mesh/testing/labelledFiles.ts';
import { sceneSchema } from '../../schema.ts';
import { modelOf } from '../models.ts';

export const fields = { u: (x: number) => x, v: () => [3, 4, 0] };
export const flat = (await studioWith(square(fields, 2))).scheduler.summary;
export const solid = (await studioWith(cube(fields, 2))).scheduler.summary;

export const sceneOf = (layers: object[], mesh = {}, rest = {}) =>
  sceneSchema.parse({
    meshes: [{ source: { kind: 'files', names: ['m'] }, ...mesh }],
    planes: [planeAcross(2, 0.25)],
    layers: layers.map((layer, index) => ({ id: `${index}`, ...layer })),
    ...rest,
  });
/** Of the first layer. */
export function jobs(layers: object[], mesh = {}, rest = {}) {
  const scene = sceneOf(layers, mesh, rest);
  return modelOf(scene.layers[0]).jobs(scene.layers[0], scene);
}
export const PLANE = [0, 0, 1, -0.25];
export const HEIGHT = { kind: 'scalar', field: 'h', raised: true };
