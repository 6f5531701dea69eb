import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../mesh/model/errors.ts';
import { LAYER_SCHEMAS } from '../layers/schemas.ts';
import { readScene, separateScenes } from './readScene.ts';
import { parseSceneFile, sceneText } from './sceneFile.ts';

const TEXT = readFileSync('src/scene/file/fixtures/every-kind.simesh', 'utf8');
const { scene } = parseSceneFile('a.simesh', TEXT);
const [mesh] = scene.meshes;

test('the version 1 file uses every kind of layer, and survives being written again', () => {
  expect(scene.layers.map(({ kind }) => kind).sort()).toEqual(
    LAYER_SCHEMAS.map(({ shape }) => shape.kind.value).sort(),
  );
  expect(parseSceneFile('b', sceneText(scene, [[{ name: 'w.txt' }]]))).toEqual({
    scene,
    mesh: [],
    attached: [[{ name: 'w.txt' }]],
  });
});

test.each([
  [' \n', 'a.simesh is empty'],
  ['<!doctype html>', 'is a web page'],
  ['[]', 'is not a scene file'],
  [TEXT.replace('"version": 1', '"version": "1"'), 'its version is not a whole number'],
  [TEXT.replace('"version": 1', '"version": 7').replace('"layers"', '"x": 1, "y"'), 'it has version 7'],
  [TEXT.replace('"opacity": 0.5', '"opacity": 5'), 'at scene.layers[5].opacity'],
  [TEXT.replace('"kind": "slice"', '"kind": "volume"'), 'at scene.layers[2].kind'],
  [TEXT.replace('"id": "P2"', '"id": "P1"'), 'two planes have the id "P1"'],
  [TEXT.replace('"plane": "P1"', '"plane": "__proto__"'), 'uses the plane "__proto__"'],
  [
    sceneText({ ...scene, meshes: [{ ...mesh, fields: [...mesh.fields, ...mesh.fields] }] }),
    'two formulas have the name "swirl"',
  ],
  [sceneText({ ...scene, meshes: [mesh, mesh] }), 'at scene.meshes, this release of siMesh Studio takes exactly one'],
  [sceneText({ ...scene, meshes: [{ ...mesh, id: 'b' }] }), 'uses the mesh "mesh1", which the scene lacks'],
  [sceneText({ ...scene, views: [{ ...scene.views[0], camera: 'b' }] }), 'uses the camera "b"'],
  [sceneText({ ...scene, layers: Array(1001).fill(scene.layers[0]) }), 'the limit is 1000'],
])('refusal %#', (text, cause) => {
  expect(() => parseSceneFile('a.simesh', text)).toThrow(cause);
});

test('a file with any value replaced is read, or refused with its name', () => {
  const values = [...TEXT.matchAll(/(?<=: |^ +)(?:"[^"]*"(?!:)|[-\d.]+|true)/gm)];
  fc.assert(
    fc.property(fc.constantFrom(...values), fc.json({ maxDepth: 1 }), ({ index, 0: old }, json) => {
      try {
        const { scene: read } = parseSceneFile(
          'a.simesh',
          TEXT.slice(0, index) + json + TEXT.slice(index + old.length),
        );
        return read.layers.length === scene.layers.length;
      } catch (error) {
        return error instanceof InputError && error.message.startsWith('a.simesh ');
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each(['utf8', 'utf16le'] as const)(
  'a scene in %s with a BOM and CRLF is known by its content',
  async (encoding) => {
    const file = { name: 'download', data: Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`, encoding) };
    const mesh = { name: 'a.msh', data: Buffer.from('$MeshFormat') };
    expect(await separateScenes([mesh, file])).toEqual({ scenes: [file], others: [mesh] });
    expect((await readScene(file)).scene).toEqual(scene);
  },
);
