import { dirname, resolve } from 'node:path';
import { InputError } from '../../mesh/model/errors.ts';
import { parseNumber } from '../values.ts';
import { isRegularFile, textOf } from './files.ts';

export type Setting = readonly [name: string, value: number];

export const isGeo = (path: string): boolean => /\.geo(?:_unrolled)?$/i.test(path);

export function parseSetting(text: string): Setting {
  const match = /^([A-Za-z_][\w.]*)=(.*)$/s.exec(text);
  if (!match) throw new InputError(`"${text}" is not NAME=NUMBER, such as N=20.`);
  return [match[1], parseNumber(match[2])];
}

/** A script and the files that it loads by a literal name, each with its code; geometry files have none. */
export async function geoSources(script: string): Promise<Map<string, string>> {
  const sources = new Map([[resolve(script), '']]);
  const geometry = new Set<string>();
  for (const path of sources.keys()) {
    if (geometry.has(path) || !(await isRegularFile(path))) continue;
    const code = (await textOf(path)).replace(/("[^"]*")|\/\/.*|\/\*[\s\S]*?\*\//g, '$1');
    sources.set(path, code);
    for (const [, verb, name] of code.matchAll(/\b(Include|Merge|ShapeFromFile)[\s([]*"([^"]+)"/g)) {
      const loaded = resolve(dirname(path), name);
      if (verb !== 'Include' && !isGeo(name)) geometry.add(loaded);
      if (!sources.has(loaded)) sources.set(loaded, '');
    }
  }
  return sources;
}

/** Gmsh says nothing when a setting has no effect, and the user would take the mesh for the one they asked for. */
export async function checkSettings(script: string, settings: readonly Setting[]): Promise<void> {
  const codes = [...(await geoSources(script)).values()].map((code) => code.replace(/"[^"]*"/g, '""'));
  if (codes.some((code) => /\bInclude\b(?![\s([]*")/.test(code))) return;
  for (const [name] of settings) {
    // A dotted name is one of gmsh's own options.
    if (name.includes('.')) continue;
    const mention = new RegExp(`(DefineConstant\\s*[[(][^;]*?)?\\b${name}\\b(\\s*=(?!=))?`);
    const firstMentions = codes.map((code) => mention.exec(code)).filter((match) => match !== null);
    if (firstMentions.length === 0) throw new InputError(`--set: ${script} has no constant ${name}.`);
    if (firstMentions.every(([, defined, assigned]) => assigned && !defined)) {
      throw new InputError(
        `--set: ${script} overwrites ${name}. Declare it as DefineConstant[ ${name} = ... ]; instead.`,
      );
    }
  }
}
