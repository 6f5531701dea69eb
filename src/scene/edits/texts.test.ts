import { describe, expect, test } from 'vitest';
import type { Reading } from '../../workers/reading.ts';
import { collect, fromBase64 } from '../file/bytes.ts';
import { linkTextOf, sceneInLink } from '../file/linkText.ts';
import { readScene, separateScenes } from '../file/readScene.ts';
import { parseSceneFile, sceneText } from '../file/sceneFile.ts';
import { measureText, probeRows } from '../readingText.ts';
import type { Scene } from '../schema.ts';
import { namesInUrls, sourceName } from '../sourceName.ts';
import { FIELD, flat, LINES, sceneOf } from './testing/scenes.ts';

describe('texts and files', () => {
  test('a reading lists its place, its element and its fields, and shortens a long list of vertices', () => {
    const reading: Reading = {
      position: [0.5, 1e-17, 0],
      d: 2,
      cellCentre: [0, 0, 0],
      groups: [0, 1],
      elementId: null,
      vertexIds: Array.from({ length: 11 }, (_, i) => i),
      nearestVertexId: 7,
      fields: [
        { name: 'u', values: [1 / 3] },
        { name: 'v', values: [1 / 3, 2] },
      ],
    };
    expect(Object.fromEntries(probeRows(reading, flat))).toEqual({
      Point: '(0.5, 0)',
      Label: 'Ω1 left, Ω2 right',
      Element: 'not in the file',
      Vertices: '0, 1, 2, 3, 4, 5, 6, 7 and 3 more',
      'Nearest vertex': '7',
      u: '0.333333',
      v: '(0.3333, 2)',
    });
    expect(measureText(Math.PI, flat)).toBe('3.14159');
    expect(measureText(Math.PI, { ...flat, order: 2 }).length).toBeLessThan(7);
  });

  test('a source is named by its files, with folders only where they are needed', () => {
    expect(namesInUrls(['a/my%20u.vtu?x=1/2', 'a/%.vtu#top'])).toEqual(['my u.vtu', '%.vtu']);
    expect(namesInUrls(['r/0/u.vtu', 'r/1/u.vtu'])).toEqual(['0/u.vtu', '1/u.vtu']);
    expect(['abc', 'abcd'].map((names) => sourceName({ kind: 'files', names: [...names] }))).toEqual([
      'a, b, c',
      'a and 3 more',
    ]);
    expect(sourceName({ kind: 'hypercube', cells: [2, 3] })).toBe('Hypercube 2×3');
  });

  test('a scene comes back from a link, and from a file in UTF-16 under any name', async () => {
    const scene = sceneOf(FIELD, LINES);
    const link = await linkTextOf(scene);
    expect([link, await sceneInLink(link)]).toEqual([expect.stringMatching(/^[\w-]+$/), scene]);
    await expect(sceneInLink(link.slice(0, 40))).rejects.toThrow('cut short');
    const file = { name: 'a.json', data: Buffer.from(`\ufeff${sceneText(scene, [[{ name: 'u.sol' }]])}`, 'utf16le') };
    const other = { name: 'b.json', data: Buffer.from('{}') };
    expect(await separateScenes([other, file])).toEqual({ scenes: [file], others: [other] });
    expect(await readScene(file)).toMatchObject({ scene, attached: [[{ name: 'u.sol' }]] });
  });

  test.each([
    ['two layers have the id', (scene: Scene) => scene.layers.push(scene.layers[0])],
    ['two planes have the id', (scene: Scene) => scene.planes.push(scene.planes[0])],
    ['uses the plane "P"', (scene: Scene) => scene.planes.pop()],
    ['uses the mesh "other"', (scene: Scene) => Object.assign(scene.layers[0], { mesh: 'other' })],
    ['uses the camera', (scene: Scene) => Object.assign(scene.cameras[0], { id: 'other' })],
    ['normal cannot be zero', (scene: Scene) => scene.planes[0].normal.fill(0)],
  ])('a scene file is refused with "%s"', (words, damage) => {
    const scene = sceneOf({ kind: 'mesh', cutPlanes: ['P'] });
    damage(scene);
    expect(() => parseSceneFile('f', sceneText(scene))).toThrow(words);
  });

  test('bytes are decoded across chunks, and collected up to a limit', async () => {
    const text = 'abcde'.repeat(200_000);
    expect((await (await fromBase64(btoa(text))).text()) === text).toBe(true);
    const sizes = [4, 3].map(async (limit) => (await collect(new Blob(['abcd']).stream(), limit))?.size);
    expect(await Promise.all(sizes)).toEqual([4, undefined]);
  });
});
