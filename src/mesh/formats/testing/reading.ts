import { InputError } from '../../model/errors.ts';
import { arraysOf } from '../../model/field.ts';
import { groupMeasures } from '../../model/measure.ts';
import type { Mesh } from '../../model/mesh.ts';
import { type ReadOptions, readMesh, type Source } from '../read.ts';
import { encode } from './output.ts';
import type { FixtureFile } from './samples.ts';

export type TestFiles = Record<string, string | Uint8Array> | FixtureFile[];

export function sourcesOf(files: TestFiles): Source[] {
  if (Array.isArray(files)) return files.map(({ name, bytes }) => ({ name, data: bytes }));
  return Object.entries(files).map(([name, data]) => ({ name, data: typeof data === 'string' ? encode(data) : data }));
}

export function read(files: TestFiles, options?: ReadOptions): Promise<Mesh> {
  return readMesh(sourcesOf(files), options);
}

/** The message of the `InputError` that must come. */
export async function refusal(attempt: Promise<unknown>): Promise<string> {
  try {
    await attempt;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('The input was accepted.');
}

/** Text with `|` for its line ends. */
export const lines = (text: string): string => `${text.replace(/\s*\n\s*/g, '|').replaceAll('|', '\n')}\n`;

/** The file's own groups, each as `[d, label, cells, measure]`. */
export function groupRows(mesh: Mesh): number[][] {
  const measures = groupMeasures(mesh);
  return mesh.groups.flatMap(({ d, label, cells, derived }, i) =>
    derived ? [] : [[d, label, cells, Number(measures[i].toPrecision(12))]],
  );
}

/** A field's numbers at one step, lowest dimension first. */
export function numbersOf(mesh: Mesh, name: string, step = 0): number[] {
  const field = mesh.fields.find((candidate) => candidate.name === name);
  if (!field) throw new Error(`No field ${name} among ${mesh.fields.map((other) => other.name)}.`);
  return arraysOf(field.steps[step].values).flatMap((data) => [...data]);
}
