import { InputError } from '../../mesh/model/errors.ts';
import type { Invocation } from '../invocation.ts';
import { type DiskFile, requireFile, withCompanions } from './files.ts';
import { geoSources, isGeo, parseSetting } from './geoScript.ts';
import { meshGeo } from './gmsh.ts';
import { namedByScene } from './sceneFiles.ts';

/** The files of a command line. */
export interface Inputs {
  /** The paths whose change would change what `prepare` gives. */
  dependencies(): Promise<string[]>;
  /** The files to read: companions added, and a .geo file replaced by its mesh. */
  prepare(): Promise<DiskFile[]>;
}

export function inputsOf(invocation: Invocation): Inputs {
  const { files } = invocation;
  const scripts = files.filter(isGeo);
  const script = scripts.at(0);
  const settings = invocation.read('set', () => invocation.all('set').map(parseSetting)) ?? [];
  if (scripts.length > 1) throw new InputError(`Name one .geo file at a time, not ${scripts.join(' and ')}.`);
  if (!script && settings.length > 0) throw new InputError('--set needs a .geo file.');
  const brought = async (): Promise<string[]> => (invocation.command === 'open' ? namedByScene(files) : []);

  return {
    async dependencies() {
      const loaded = script ? (await geoSources(script)).keys() : [];
      return [...(await withCompanions([...files, ...(await brought())])).map(({ path }) => path), ...loaded];
    },
    async prepare() {
      for (const file of files) await requireFile(file);
      const meshed = script ? [await meshGeo(script, settings)] : [];
      return withCompanions([...meshed, ...files.filter((file) => file !== script), ...(await brought())]);
    },
  };
}
