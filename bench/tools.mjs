import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../scripts/run.mjs';

/** What is timed, for the page and the peers alike. */
export const WORK = JSON.parse(readFileSync(join(ROOT, 'bench', 'work.json'), 'utf8'));

/** Debian's own Python sees Debian's packages, whatever is first on PATH. */
const PYTHON = process.env.SIMESH_PYTHON ?? '/usr/bin/python3';
const REMEDY = 'The benchmark needs: apt-get install gmsh python3-gmsh python3-meshio python3-vtk9';

function outputOf(program, args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}\n${REMEDY}`);
  return stdout;
}

export const gmsh = (...args) => outputOf('gmsh', [...args, '-v', '2']);

export const python = (script, ...args) => outputOf(PYTHON, [join(ROOT, 'bench', 'peers', script), ...args]);

const answers = new Map();

/** Each question is asked once a run, however many rows compare with its answer. */
export function askPeers(...args) {
  const key = args.join('\n');
  if (!answers.has(key)) answers.set(key, JSON.parse(python('time_peers.py', ...args)));
  return answers.get(key);
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}
