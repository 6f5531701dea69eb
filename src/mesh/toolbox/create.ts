import { hypercube as buildHypercube, type HypercubeOptions } from '../derive/hypercube.ts';
import { type DataSetOptions, openDataSet } from '../series/dataSet.ts';
import type { Timing } from '../series/timing.ts';
import { type MeshFile, sourcesOf } from './data.ts';
import { SiMesh, type Steps } from './siMesh.ts';
import { stepsOfDataSet } from './steps.ts';

export interface TransOption {
  /** New coordinates, from a formula each or from one that gives a vector. */
  readonly trans?: string | readonly string[];
}

export interface SiMeshOptions extends DataSetOptions, TransOption {
  /** The time of the first step and the gap between steps, in place of the files' own times. */
  readonly times?: Timing;
}

const mapped = (mesh: SiMesh, { trans }: TransOption): SiMesh => (trans === undefined ? mesh : mesh.map(trans));

/** Reads the files of one data set, in any order, field files included: the toolbox's `siMesh(meshfile, …)`. */
export async function siMesh(files: MeshFile | readonly MeshFile[], options: SiMeshOptions = {}): Promise<SiMesh> {
  const { first, times, meshAt } = stepsOfDataSet(await openDataSet(sourcesOf(files), options), options.times);
  const steps: Steps = { fileTimes: times, at: async (time) => new SiMesh(await meshAt(time), undefined, steps) };
  return mapped(new SiMesh(first, undefined, steps), options);
}

/** The Kuhn triangulation of a box in any dimension, with all its labelled faces. */
export function hypercube(options: HypercubeOptions & TransOption): SiMesh {
  return mapped(new SiMesh(buildHypercube(options)), options);
}
