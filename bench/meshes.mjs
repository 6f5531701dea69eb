import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../scripts/run.mjs';
import { gmsh } from './tools.mjs';

const CACHE = join(ROOT, '.cache', 'bench');

/** The balls' element sizes. */
export const SIZES = { small: 0.026, large: 0.012 };

/** The path of a file in the cache. `write(path)` makes it if need be, aside, so that a broken run leaves no half file. */
export function cached(name, write) {
  if (!existsSync(join(CACHE, name))) {
    console.error(`Making ${name}…`);
    mkdirSync(CACHE, { recursive: true });
    const aside = mkdtempSync(join(CACHE, 'making-'));
    try {
      write(join(aside, name));
      for (const file of readdirSync(aside)) renameSync(join(aside, file), join(CACHE, file));
    } finally {
      rmSync(aside, { recursive: true });
    }
  }
  return join(CACHE, name);
}

function meshedBall(name, h, ...options) {
  const geometry = join(ROOT, 'bench', 'ball.geo');
  return cached(name, (path) =>
    gmsh('-3', geometry, '-algo', 'hxt', '-setnumber', 'h', String(h), ...options, '-o', path),
  );
}

/** The ball in ASCII MSH 4.1. */
export const ball = (size) => meshedBall(`ball-${size}.msh`, SIZES[size]);

/** About 200 000 quadratic tetrahedra. */
export const quadraticBall = () => meshedBall('ball-quadratic.msh', 0.0435, '-order', '2', '-bin');

/** The same ball, saved again by gmsh with other options. */
export function savedBall(size, suffix, ...options) {
  return cached(`ball-${size}-${suffix}.msh`, (path) => gmsh(ball(size), '-save', ...options, '-o', path));
}

export const binaryBall = (size) => savedBall(size, 'bin', '-bin');

export const square = () => cached('square.msh', (path) => gmsh('-2', join(ROOT, 'bench', 'square.geo'), '-o', path));
