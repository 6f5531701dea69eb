import { constants } from 'node:fs';
import { access, readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { InputError } from '../../mesh/model/errors.ts';

const SET_MEMBER = /^(.*)\.(?:node|ele|edge|face|poly)(?:\.gz)?$/i;
const VTK_INDEX = /\.(?:pvd|pvtu|pvtp|series)$/i;
const VTK_DATA = /\.(?:p?vt[up]|vtk)(?:\.gz)?$/i;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EACCES: 'permission to read it is denied',
};

export function unreadable(path: string, error: NodeJS.ErrnoException): InputError {
  return new InputError(
    `${path}: ${CAUSES[error.code ?? ''] ?? `it cannot be read (${error.code ?? error.message})`}.`,
  );
}

/** Refuses a path that is missing, forbidden or a folder. */
export async function requireFile(path: string): Promise<void> {
  const stats = await access(path, constants.R_OK)
    .then(() => stat(path))
    .catch((error) => Promise.reject(unreadable(path, error)));
  if (stats.isDirectory()) throw new InputError(`${path} is a folder. Name the files in it instead.`);
}

export function isRegularFile(path: string): Promise<boolean> {
  return stat(path).then(
    (stats) => stats.isFile(),
    () => false,
  );
}

/** Nothing where the file cannot be read: whoever needs its content will say why. */
export async function textOf(path: string): Promise<string> {
  const bytes = await readFile(path).catch(() => Buffer.alloc(0));
  const utf16 = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : null;
  return new TextDecoder(utf16 ?? 'utf-8').decode(bytes);
}

/** The other files of a Triangle or TetGen set, unless the user has picked several of them already. */
async function restOfSet(path: string, named: readonly string[]): Promise<string[]> {
  const stem = SET_MEMBER.exec(path)?.[1];
  const inSet = (other: string): boolean => other !== path && SET_MEMBER.exec(other)?.[1] === stem;
  if (stem === undefined || named.some(inSet)) return [];
  const names = await readdir(dirname(path)).catch(() => []);
  return names.map((name) => join(dirname(path), name)).filter(inSet);
}

function namesInXml(text: string): string[] {
  return [...text.replace(/<!--.*?-->/gs, '').matchAll(/\s(?:file|Source)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)].map(
    (match) => (match[1] ?? match[2]).replace(/&(amp|lt|gt|quot|apos);/g, (_, name) => ENTITIES[name]),
  );
}

function namesInJson(text: string): string[] {
  const literals = text.matchAll(/"name"\s*:\s*("(?:[^"\\\p{Cc}]|\\["\\/]|\\u[\da-fA-F]{4})*")/gu);
  return Array.from(literals, ([, literal]) => String(JSON.parse(literal)));
}

/** The pieces or steps that a VTK index lists. It can name VTK files only, since they may be served. */
async function listedIn(path: string): Promise<string[]> {
  if (!VTK_INDEX.test(path)) return [];
  const text = await textOf(path);
  return (/\.series$/i.test(path) ? namesInJson(text) : namesInXml(text))
    .filter((name) => VTK_DATA.test(name))
    .map((name) => resolve(dirname(path), name.replaceAll('\\', '/')));
}

export interface DiskFile {
  readonly name: string;
  readonly path: string;
}

/** Files go by their bare names, unless it takes their folders to tell them apart, as in 0/u.vtu and 1/u.vtu. */
function withNames(paths: readonly string[], absent: readonly string[]): DiskFile[] {
  const all = [...paths, ...absent];
  if (new Set(all.map((path) => basename(path))).size === all.length)
    return paths.map((path) => ({ name: basename(path), path }));
  const routes = all.map((path) => path.split(sep));
  const shared = routes[0].findIndex((folder, depth) => routes.some((route) => route[depth] !== folder));
  return paths.map((path, index) => ({ name: routes[index].slice(shared).join('/'), path }));
}

/** The named files, then those that exist and belong with them, each once. */
export async function withCompanions(files: readonly string[]): Promise<DiskFile[]> {
  const named = files.map((file) => resolve(file));
  const paths = new Set(named);
  const absent = new Set<string>();
  for (const path of paths) {
    const rest = named.includes(path) ? await restOfSet(path, named) : [];
    for (const companion of [...rest, ...(await listedIn(path))]) {
      if (await isRegularFile(companion)) paths.add(companion);
      else if (!paths.has(companion)) absent.add(companion);
    }
  }
  return withNames([...paths], [...absent]);
}
