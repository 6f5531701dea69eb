// Meshes public/samples/*.geo with the gmsh on PATH. Name some stems to remake those alone.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT, run } from './run.mjs';

/** The samples show both versions of the format; the others are MSH 4.1. */
const IN_MSH_22 = new Set(['hemisphere-four-parts']);
/** These scripts mesh themselves, and write a field's time steps along with the mesh. */
const WITH_STEPS = new Set(['membrane']);
/** The manual quotes their numbers to ten digits. */
const UNROUNDED = new Set(['disk-three-holes']);

/** Gmsh writes 16 digits, which no picture shows. Six decimals leave room for more cells. */
function roundCoordinates(file) {
  const round = (number) => String(Number(Number(number).toFixed(6)));
  const text = readFileSync(file, 'utf8')
    .replace(/\$Nodes\n[^$]*/, (nodes) => nodes.replaceAll(/-?\d+(\.\d+(e-\d+)?|e-\d+)/g, round))
    .replaceAll(/ +$/gm, '');
  writeFileSync(file, text);
}

const folder = join(ROOT, 'public', 'samples');
const named = process.argv.slice(2);
const scripts = readdirSync(folder).filter((name) => name.endsWith('.geo'));

for (const stem of named.length > 0 ? named : scripts.map((name) => basename(name, '.geo'))) {
  const mesh = join(folder, `${stem}.msh`);
  const format = IN_MSH_22.has(stem) ? 'msh22' : 'msh41';
  const task = WITH_STEPS.has(stem) ? ['-setstring', 'output', mesh, '-'] : ['-3', '-o', mesh];
  run('gmsh', [join(folder, `${stem}.geo`), '-v', '2', '-format', format, ...task]);
  if (!WITH_STEPS.has(stem) && !UNROUNDED.has(stem)) roundCoordinates(mesh);
  console.log(`${stem}.msh: ${format}, ${Math.round(statSync(mesh).size / 1000)} kB`);
}
