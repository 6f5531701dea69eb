import { openAsBlob } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { mapMesh } from '../../mesh/derive/map.ts';
import { relabel } from '../../mesh/formats/build/relabel.ts';
import { readMesh, type Source } from '../../mesh/formats/read.ts';
import { findSeries } from '../../mesh/formats/series.ts';
import { InputError } from '../../mesh/model/errors.ts';
import type { Mesh } from '../../mesh/model/mesh.ts';
import type { Invocation } from '../invocation.ts';
import { parseInteger, parseNumber, splitList, vectorFormula } from '../values.ts';
import { type InputFile, isRegularFile, unreadable } from './files.ts';
import { inputsOf } from './inputs.ts';

export interface Step {
  /** Undefined where the files are not a series. */
  readonly time?: number;
  read(): Promise<Mesh>;
}

async function sourceOf({ name, path }: InputFile): Promise<Source> {
  // A blob is read as needed, but a pipe can be read only once.
  const data = (await isRegularFile(path)) ? openAsBlob(path) : readFile(path);
  return { name, data: await data.catch((error) => Promise.reject(unreadable(path, error))) };
}

/** The steps of the data set that the command line names, each read as its options say. There is at least one. */
export async function openSteps(invocation: Invocation): Promise<Step[]> {
  if (invocation.files.length === 0) throw new InputError(`Name a mesh file: simesh ${invocation.command} FILE...`);
  const options = {
    format: invocation.read('format', String),
    dim: invocation.read('dim', (text) => parseInteger(text, 1, 3)),
    d: invocation.read('d', (text) => splitList(text).map((item) => parseInteger(item, 0, 3))),
  };
  const read = async (sources: readonly Source[]): Promise<Mesh> => {
    const original = await readMesh(sources, options);
    const mesh = invocation.read('labels-by', (name) => relabel(original, name)) ?? original;
    return invocation.read('trans', (text) => mapMesh(mesh, [vectorFormula(text)])) ?? mesh;
  };
  const sources = await Promise.all((await inputsOf(invocation).prepare()).map(sourceOf));
  const series = await findSeries(sources);
  return (
    series?.map((step) => ({ time: step.time, read: () => read(step.sources) })) ?? [{ read: () => read(sources) }]
  );
}

/** The mesh at `--time`, or at the first step, and the time that formulas should see. */
export async function readAtTime(invocation: Invocation): Promise<{ mesh: Mesh; time?: number }> {
  const wanted = invocation.read('time', parseNumber);
  const steps = await openSteps(invocation);
  const gap = ({ time = 0 }: Step): number => (wanted === undefined ? 0 : Math.abs(time - wanted));
  const nearest = steps.reduce((best, step) => (gap(step) < gap(best) ? step : best));
  return { mesh: await nearest.read(), time: nearest.time ?? wanted };
}
