import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { ball, binaryBall, cached, savedBall, square } from '../meshes.mjs';
import { faultsOf } from '../rows.mjs';
import { python } from '../tools.mjs';
import { timeReading } from './reading.mjs';

function converted(format, extension) {
  return cached(`ball-small-${format}.${extension}`, (path) => python('convert.py', format, binaryBall('small'), path));
}

function gzipped() {
  return cached('ball-small.msh.gz', (path) => writeFileSync(path, gzipSync(readFileSync(ball('small')))));
}

const smallBallFiles = () => ({
  'ASCII MSH 4.1, gzipped': [gzipped()],
  'ASCII MSH 2.2': [savedBall('small', '22', '-format', 'msh22')],
  'binary MSH 2.2': [savedBall('small', '22-bin', '-format', 'msh22', '-bin')],
  'Medit .mesh': [converted('medit', 'mesh')],
  'Medit .meshb': [converted('medit', 'meshb')],
  'FreeFEM .msh': [converted('freefem', 'msh')],
  'TetGen .node and .ele': [converted('tetgen', 'node'), converted('tetgen', 'ele')],
  'ASCII .vtk': [converted('vtk-ascii', 'vtk')],
  'binary .vtk': [converted('vtk-binary', 'vtk')],
  'ASCII .vtu': [converted('vtu-ascii', 'vtu')],
  'base64 .vtu': [converted('vtu-base64', 'vtu')],
  'raw .vtu': [converted('vtu-raw', 'vtu')],
  'zlib .vtu': [converted('vtu-zlib', 'vtu')],
  'LZ4 .vtu': [converted('vtu-lz4', 'vtu')],
});

async function readingRow(inWorker, name, paths, counts) {
  const row = { work: `Read ${name}`, unit: 'ms' };
  const megabytes = paths.reduce((sum, path) => sum + statSync(path).size, 0) / 1e6;
  try {
    const { ms, answers } = await timeReading(inWorker, paths);
    const note = `${Math.round(megabytes)} MB at ${Math.round((1e3 * megabytes) / ms)} MB/s`;
    return { ...row, ours: ms, note, faults: faultsOf(answers, counts, 'the original') };
  } catch (error) {
    return { ...row, ours: Number.NaN, faults: [error.message.split('\n')[0]] };
  }
}

/** The small ball in every other format; with the large one, files that test the limits of size. */
export async function formats({ size, inWorker }) {
  const { answers: counts } = await inWorker('read', [binaryBall(size)]);
  const files = size === 'small' ? smallBallFiles() : { 'ASCII MSH 2.2': [savedBall(size, '22', '-format', 'msh22')] };
  const rows = [];
  for (const [name, paths] of Object.entries(files)) rows.push(await readingRow(inWorker, name, paths, counts));
  if (size === 'large') rows.push(await readingRow(inWorker, '2 M triangles in 2D', [square()], [1001 ** 2, 2e6]));
  return rows;
}
