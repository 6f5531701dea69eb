import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { addressOf, get, listen } from '../testing/client.ts';
import { commandUnderTest, HAS_GMSH } from '../testing/command.ts';
import { RECTANGLE_GEO } from '../testing/files.ts';

const simesh = commandUnderTest();
const leftovers = (): string[] => readdirSync(simesh.path('tmp')).filter((name) => name.startsWith('simesh'));

test('says how to install gmsh', async () => {
  simesh.write({ 'model.geo': RECTANGLE_GEO });
  expect(await simesh.refusal(['model.geo', '--no-open'], { PATH: simesh.path('tmp') })).toContain('apt install gmsh');
  expect(leftovers()).toEqual([]);
});

test.each([
  ['model.geo --set n=3', 'model.geo has no constant n'],
  ['model.geo --set N=many', '"many" is not a number'],
  ['model.geo --set N', 'is not NAME=NUMBER'],
  ['fixed.geo --set N=3', 'fixed.geo overwrites N'],
  ['model.msh --set N=3', '--set needs a .geo file'],
])('refuses a setting that would do nothing: %s', async (line, message) => {
  simesh.write({ 'model.geo': `// n is not used\n${RECTANGLE_GEO}`, 'fixed.geo': `N = 5;\n${RECTANGLE_GEO}` });
  expect(await simesh.refusal(['info', ...line.split(' ')])).toContain(message);
});

describe.skipIf(!HAS_GMSH)('with gmsh', () => {
  test('meshes a script with its settings, without a shell, and leaves nothing behind', async () => {
    const name = '-a $(b); c.geo';
    simesh.write({ [name]: RECTANGLE_GEO });
    const info = await simesh.json('info', `./${name}`, '--set', 'N=5', '--set', 'W=-2');
    expect(info).toMatchObject({ d: 2, nq: 36, nme: 50, bbox: [-2, 0, 0, 1] });
    expect(readdirSync(simesh.folder).sort()).toEqual([name, 'tmp']);
    expect(leftovers()).toEqual([]);
  });

  test("passes on gmsh's error", async () => {
    simesh.write({ 'model.geo': `${RECTANGLE_GEO}Point(9) = {0, 0;\n` });
    expect(await simesh.refusal(['info', 'model.geo'])).toMatch(/gmsh failed: .*line 5.*syntax error/);
  });

  test('meshes again when the script or an included one changes, and cleans up when stopped', async () => {
    simesh.write({ 'model.geo': 'Include "parts/plate.geo";\n', 'parts/plate.geo': RECTANGLE_GEO });
    const server = simesh.start(['model.geo', '--set', 'N=3', '--no-open', '--port=0']);
    const address = await addressOf(server);
    const next = await listen(address);
    const nextMesh = async (): Promise<string> => (await get(address, (await next()).files[0].url)).body;
    expect(await nextMesh()).toMatch(/^\$MeshFormat/);

    simesh.write({ 'parts/plate.geo': `${RECTANGLE_GEO}Oops(1;\n` });
    expect(await next()).toEqual({ version: 2, error: expect.stringMatching(/^gmsh failed: /) });
    simesh.write({ 'model.geo': `${RECTANGLE_GEO}Physical Surface("mended") = {5};\n` });
    expect(await nextMesh()).toContain('"mended"');

    expect(leftovers()).toHaveLength(1);
    server.child.kill('SIGINT');
    expect((await server.ended).status).toBe(130);
    expect(leftovers()).toEqual([]);
  });
});
