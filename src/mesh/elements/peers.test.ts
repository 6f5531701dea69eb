import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { siMesh } from '../index.ts';

const python = process.env.SIMESH_PYTHON ?? '/usr/bin/python3';
const canSkip = !process.env.CI && spawnSync(python, ['-c', 'import gmsh, vtk']).status !== 0;
const folder = mkdtempSync(join(tmpdir(), 'simesh-'));
afterAll(() => rmSync(folder, { recursive: true }));

test.skipIf(canSkip)(
  'high-order cubes that Gmsh and VTK wrote hold the polynomials of their order',
  async () => {
    const written = spawnSync(python, [join(import.meta.dirname, 'testing/write_peers.py'), folder], {
      encoding: 'utf8',
    });
    expect(written.status, written.stderr).toBe(0);
    const names = readdirSync(folder);
    expect(names.length).toBeGreaterThan(30);
    for (const name of names) {
      const order = Number(/-(\d)\./.exec(name)?.[1]);
      const polynomial = `(0.2 + 0.3*x - 0.4*y + 0.5*z)^${order}`;
      const Th = (await siMesh({ name, data: readFileSync(join(folder, name)) })).withField('u', polynomial);

      expect.soft(Th.statistics(`u - ${polynomial}`).l2, name).toBeLessThan(1e-9);
      expect.soft(Th.statistics('1').measure, name).toBeCloseTo(1, 9);
      expect.soft(Th.check().valid, name).toBe(true);
      if (/msh|vtu/.test(name)) expect.soft(Th.mesh.notices.join(), name).not.toMatch(/node/);
    }
  },
  120_000,
);
