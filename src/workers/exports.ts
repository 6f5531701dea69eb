import { profile } from '../mesh/analysis/profile.ts';
import { patchToMesh } from '../mesh/derive/patchMesh.ts';
import { subMesh } from '../mesh/derive/subMesh.ts';
import { withField } from '../mesh/fields/steps.ts';
import { InputError } from '../mesh/model/errors.ts';
import type { Mesh } from '../mesh/model/mesh.ts';
import type { LevelPatch } from '../mesh/model/patch.ts';
import { select } from '../mesh/model/selection.ts';
import { columnsOf, isolinesCsv, samplesCsv } from '../mesh/write/csv.ts';
import { writeMsh } from '../mesh/write/msh.ts';
import { writeVtu } from '../mesh/write/vtu.ts';
import { explain } from './failure.ts';
import type { JobContext } from './jobs/job.ts';
import { lineOf } from './jobs/profile.ts';
import { type Job, runJob } from './jobs/table.ts';
import { groupKey } from './protocol.ts';

export type DataFormat = 'vtu' | 'msh' | 'csv';

/** A file of what a layer's job cuts from the mesh, or of the groups with these keys; null for the whole mesh. */
export type DataOrder = { readonly format: DataFormat } & (
  | { readonly job: Job }
  | { readonly groups: readonly string[] | null }
);

export interface DataFile {
  readonly file: Blob;
  readonly notices: readonly string[];
}

function withFormulas({ mesh, fields, setup }: JobContext, notices: string[]): Mesh {
  return setup.definitions.reduce((result, { name }) => {
    try {
      return withField(result, name, fields.values(name), fields.scope.time);
    } catch (error) {
      notices.push(`The field ${name} is left out. ${explain(error)}`);
      return result;
    }
  }, mesh);
}

function groupsOf(mesh: Mesh, keys: readonly string[]): Mesh {
  const wanted = new Set(keys);
  const chosen = mesh.groups.filter((group) => wanted.has(groupKey(group)));
  // A computed boundary is not written beside its cells, and would only leave its vertices behind.
  const kept = new Set(chosen.filter((group) => !group.derived || group.d === chosen[0].d));
  return subMesh(mesh, (group) => kept.has(group));
}

async function cutOf(context: JobContext, job: Job, notices: string[]): Promise<LevelPatch> {
  const { drawing, notice } = await runJob(context, job);
  if (!drawing?.patch.count) throw new InputError(`There is nothing to save. ${notice ?? 'The layer is empty.'}`);
  if (notice) notices.push(notice);
  return drawing.patch as LevelPatch;
}

async function table(context: JobContext, job: Job, notices: string[]): Promise<string> {
  const { mesh, fields } = context;
  if (job.kind === 'isolines')
    return isolinesCsv(await cutOf(context, job, notices), context.fields.scalar(job.field).title);
  if (job.kind !== 'profile') throw new Error(`A ${job.kind} job has no table.`);
  const names = [job.field, ...job.moreFields];
  const formulas = names.map((name) => fields.formula(name));
  const along = profile(mesh, select(mesh, mesh.d), formulas, ...lineOf(context, job));
  if (along.runs.length === 0) throw new InputError('There is nothing to save. The line meets no data.');
  const columns = names.flatMap((name, index) => columnsOf(name, formulas[index]));
  // A vector brings all its components, and some of them may be curves too.
  const isFirst = (_: unknown, index: number): boolean => columns.indexOf(columns[index]) === index;
  const runs = along.runs.map((run) => run.map((sample) => ({ ...sample, values: sample.values.filter(isFirst) })));
  return samplesCsv({ runs }, columns.filter(isFirst));
}

/** Writes from the float64 data, as it is mapped and warped but not raised or exploded. */
export async function dataFile(context: JobContext, order: DataOrder): Promise<DataFile> {
  const notices: string[] = [];
  if (order.format === 'csv' && 'job' in order) {
    return { file: new Blob([await table(context, order.job, notices)], { type: 'text/csv' }), notices };
  }
  let mesh = withFormulas(context, notices);
  if ('job' in order) mesh = patchToMesh(mesh, await cutOf(context, order.job, notices));
  else if (order.groups) mesh = groupsOf(mesh, order.groups);
  const written = order.format === 'msh' ? writeMsh(mesh) : writeVtu(mesh, { time: context.fields.scope.time });
  const file = new Blob(written.parts, { type: 'application/octet-stream' });
  return { file, notices: [...notices, ...written.notices] };
}
