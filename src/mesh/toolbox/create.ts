import { hypercube as buildHypercube, type HypercubeOptions } from '../derive/hypercube.ts';
import { type ReadOptions, readMesh } from '../formats/read.ts';
import { type MeshFile, sourcesOf } from './data.ts';
import { SiMesh } from './siMesh.ts';

export interface TransOption {
  /** New coordinates, from a formula each or from one that gives a vector. */
  readonly trans?: string | readonly string[];
}

const mapped = (mesh: SiMesh, { trans }: TransOption): SiMesh => (trans === undefined ? mesh : mesh.map(trans));

/** Reads the files of one data set, in any order, field files included: the toolbox's `siMesh(meshfile, …)`. */
export async function siMesh(
  files: MeshFile | readonly MeshFile[],
  options: ReadOptions & TransOption = {},
): Promise<SiMesh> {
  return mapped(new SiMesh(await readMesh(sourcesOf(files), options)), options);
}

/** The Kuhn triangulation of a box in any dimension, with all its labelled faces. */
export function hypercube(options: HypercubeOptions & TransOption): SiMesh {
  return mapped(new SiMesh(buildHypercube(options)), options);
}
