import { z } from 'zod';
import type { Source } from '../../mesh/formats/read.ts';
import { InputError } from '../../mesh/model/errors.ts';
import { planesOf } from '../layers/models.ts';
import { mainCamera, mainMesh, mainView } from '../lookup.ts';
import { type Scene, sceneSchema } from '../schema.ts';
import { FROM_VERSION_1 } from './version1.ts';

// The format of a scene file, and every check that one must pass.

export const SCENE_FORMAT = 'simesh-scene';

interface Migration {
  /** Takes anything: what is malformed is passed on, for the schema to refuse. */
  migrate(file: Record<string, unknown>): Record<string, unknown>;
  /** Where a value stood before the migration, so that a message points into the file as the user has it. */
  pathBefore(path: readonly PropertyKey[]): readonly PropertyKey[];
}

/** Entry i turns a file of version i + 1 into one of the next version. A change of format adds an entry. */
const MIGRATIONS: readonly Migration[] = [FROM_VERSION_1];
const SCENE_VERSION = MIGRATIONS.length + 1;

const MOST_LAYERS = 1000;

const headSchema = z.looseObject({ format: z.literal(SCENE_FORMAT) });
const fileSchema = z.object({
  scene: sceneSchema,
  mesh: z.array(z.object({ name: z.string().min(1), gzip: z.string() })).default([]),
  attached: z.array(z.array(z.object({ name: z.string().min(1), gzip: z.string().optional() })).min(1)).default([]),
});

type SceneFile = z.infer<typeof fileSchema>;

/** A file that a scene names, and may hold. */
export type NamedFile = Pick<Source, 'name'> & Partial<Source>;

/** A scene with whatever came with it. */
export interface SceneBundle {
  /** What messages call it. */
  readonly name: string;
  readonly scene: Scene;
  /** The mesh's files, or none. */
  readonly mesh: readonly Source[];
  /** Field files that were added to the mesh, in the order of their drops. */
  readonly attached: readonly (readonly NamedFile[])[];
}

export function damaged(name: string, cause: string): InputError {
  return new InputError(`${name} is damaged: ${cause}. Save or copy it again.`);
}

function repeated(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}

/** What the schema cannot see: whether names are unique, and whether everything that is named exists. */
function inconsistency(scene: Scene): string | null {
  const { layers, planes, scales } = scene;
  const { id: mesh, fields } = mainMesh(scene);
  const scaled = scales.flatMap((scale) => scale.fields);
  if (layers.length > MOST_LAYERS) return `it has ${layers.length} layers, and the limit is ${MOST_LAYERS}`;
  const keys = {
    'layers have the id': layers.map(({ id }) => id),
    'planes have the id': planes.map(({ id }) => id),
    'formulas have the name': fields.map(({ name }) => name),
    'colour scales are for the field': scaled.map(({ name }) => name),
    'colour scales have the id': scales.map(({ id }) => id),
  };
  for (const [what, names] of Object.entries(keys)) {
    const twice = repeated(names);
    if (twice !== undefined) return `two ${what} "${twice}"`;
  }
  const stray = [...layers, ...scaled].find((each) => each.mesh !== mesh);
  if (stray) return `a layer or colour scale uses the mesh "${stray.mesh}", which the scene lacks`;
  const { camera } = mainView(scene);
  if (camera !== mainCamera(scene).id) return `the view uses the camera "${camera}", which the scene lacks`;
  const known = new Set(planes.map(({ id }) => id));
  for (const layer of layers) {
    const lacking = planesOf(layer).find((id) => !known.has(id));
    if (lacking !== undefined) return `the layer "${layer.id}" uses the plane "${lacking}", which the scene lacks`;
  }
  return null;
}

function jsonOf(name: string, text: string): unknown {
  if (text.trim() === '') throw new InputError(`${name} is empty. Save or copy it again.`);
  if (/^\s*</.test(text)) throw new InputError(`${name} is a web page, not a scene. Download the raw file instead.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw damaged(name, `it is cut short, or is not JSON (${(error as Error).message})`);
  }
}

export function parseSceneFile(name: string, text: string): SceneFile {
  const head = headSchema.safeParse(jsonOf(name, text));
  if (!head.success) throw new InputError(`${name} is not a scene file: it lacks "format": "${SCENE_FORMAT}".`);
  const { version } = head.data;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw damaged(name, 'its version is not a whole number from 1');
  if (version > SCENE_VERSION) {
    throw new InputError(
      `${name} was saved by a newer siMesh Studio: it has version ${version}, and this one reads up to ${SCENE_VERSION}. Update siMesh Studio to open it.`,
    );
  }
  const migrations = MIGRATIONS.slice(version - 1);
  const current = migrations.reduce<Record<string, unknown>>((file, { migrate }) => migrate(file), head.data);
  const parsed = fileSchema.safeParse(current);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    const place = migrations.reduceRight<readonly PropertyKey[]>((later, { pathBefore }) => pathBefore(later), path);
    throw damaged(name, `at ${z.core.toDotPath(place)}, ${message.replace(/^I/, 'i')}`);
  }
  const fault = inconsistency(parsed.data.scene);
  if (fault) throw damaged(name, fault);
  return parsed.data;
}

/** A scene file that names the attached files, and holds no file. */
export function sceneText(scene: Scene, attached: SceneBundle['attached'] = [], indent = 0): string {
  const names = attached.length > 0 ? attached.map((files) => files.map(({ name }) => ({ name }))) : undefined;
  return JSON.stringify({ format: SCENE_FORMAT, version: SCENE_VERSION, scene, attached: names }, null, indent);
}
