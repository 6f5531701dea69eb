import { square } from '../src/mesh/testing/labelledFiles.ts';
import { rgbOf } from './support/picture.ts';
import { expect, test } from './support/studio.ts';

const RED = '#d62728';

for (const kind of ['vectors', 'streamlines']) {
  test(`a rim stays behind its ${kind} on a tilted surface`, async ({ studio }) => {
    const flow = { id: 'flow', kind, vector: 'v', density: 0.25, ridesSurface: true, colour: RED, lineWidth: 5 };
    const scene = {
      meshes: [{ source: { kind: 'files', names: ['square.msh'] } }],
      layers: [{ id: 'surface', kind: 'scalar', field: 'u', raised: true }, flow],
    };
    await studio.open(square({ u: (x, y) => (x + y) / 8, v: () => [-1, -1, 0] }, 2), {
      name: 'flow.simesh',
      bytes: JSON.stringify({ format: 'simesh-scene', version: 2, scene }),
    });
    const redPixels = async () => (await studio.picture()).count(rgbOf(RED));
    const plain = await redPixels();
    await studio.tick('Rim');
    expect(plain).toBeGreaterThan(300);
    expect((await redPixels()) / plain).toBeGreaterThan(0.9);
  });
}
