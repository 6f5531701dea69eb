import { square } from '../src/mesh/testing/labelledFiles.ts';
import { rgbOf } from './support/picture.ts';
import { expect, test } from './support/studio.ts';

test('an outline stays behind its arrows and streamlines on a tilted surface', async ({ studio }) => {
  await studio.open(square({ u: (x, y) => x + y, v: () => [1, 1, 0] }, 2));
  await studio.tick('Raised to z = value');
  for (const kind of ['Arrows', 'Streamlines']) {
    await studio.addLayer(kind);
    await studio.type('Density', 0.25);
    await studio.choose('Colour', 'One colour');
    const red = async () => (await studio.picture()).count(rgbOf('#d62728'), 40);
    const outlined = await red();
    await studio.tick('Outline');
    const plain = await red();
    expect(plain).toBeGreaterThan(100);
    expect(outlined / plain).toBeGreaterThan(0.85);
    await studio.choose('Colour', 'White');
  }
});
