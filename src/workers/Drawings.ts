import { transfer } from 'comlink';
import { packShape } from '../mesh/draw/pack.ts';
import { NO_DATA_BIT, type Shape } from '../mesh/draw/shape.ts';
import { FormulaError } from '../mesh/formula/error.ts';
import { isAboutOrder } from '../mesh/formula/matrix.ts';
import type { Patch } from '../mesh/model/patch.ts';
import { recycle, recycleBuffers } from '../mesh/spatial/pool.ts';
import { frameOf } from './bounds.ts';
import { drawnRelief, MOST_IN_RELIEF, takesRelief } from './drawnRelief.ts';
import { explain } from './failure.ts';
import type { JobContext, Outcome } from './jobs/job.ts';
import { type Job, runJob } from './jobs/table.ts';
import type { Shown } from './picking.ts';
import type { JobReply, JobRequest, JobResult } from './requests.ts';
import type { Stage, Stager } from './stage.ts';
import { summaryOf } from './summary.ts';

function buffersOf({ points, cells, relief }: Shape): ArrayBufferLike[] {
  return [points, cells, ...(relief ? [relief.normals, relief.folds] : [])].map((array) => array.buffer);
}

function lacksData({ cells, count }: Shape): boolean {
  for (let cell = 0; cell < count; cell++) if (cells[4 * cell + 3] & NO_DATA_BIT) return true;
  return false;
}

/** What the formulas of a job had to assume. */
function assumptionsOf(job: Job, { fields }: Stage): string[] {
  const formulas =
    job.kind === 'rangeOverSteps'
      ? []
      : ['field' in job && job.field, 'vector' in job && job.vector, 'of' in job && job.of];
  const notices = [...new Set(formulas.flatMap((formula) => (formula ? fields.formula(formula).notices : [])))];
  return notices.some(isAboutOrder) ? [...notices, 'To change the order, click that field in the list.'] : notices;
}

function normalHint(job: Job, { drawing }: Pick<Outcome, 'drawing'>, { mesh, fields }: Stage): string[] {
  const isOnCells =
    (job.kind === 'cells' || (job.kind === 'measures' && !job.plane)) &&
    (drawing?.selection.d ?? job.d ?? mesh.d) === mesh.dim;
  if (!isOnCells || !job.field || !fields.formula(job.field).usesNormal) return [];
  return [
    `Only faces and slices have a normal. Under On, choose ${mesh.dim === 3 ? 'the surfaces or a plane' : 'the boundary'}.`,
  ];
}

/** Runs the page's jobs, and keeps the float64 form of what each slot shows. */
export class Drawings {
  readonly shown = new Map<string, Shown>();

  async update(stager: Stager, request: JobRequest): Promise<JobReply> {
    const { setup, jobs, released, wantsSummary, spareBuffers, acceptsCoarse, reliefStretch } = request;
    const stage = await stager.stageFor(setup);
    const stale = [...released, ...jobs.map(([slot]) => slot)];
    const replaced = stale.flatMap((slot) => this.shown.get(slot) ?? []).filter((drawing) => drawing.isCut);
    for (const slot of stale) this.shown.delete(slot);
    this.recycleUnshown(replaced.map((drawing) => drawing.patch));
    recycleBuffers(spareBuffers);
    const pictures = (acceptsCoarse && stage.coarsePictures) || stage.pictures;
    const context: JobContext = { ...stage, pictures, setup, stager, slices: [] };
    const results: [string, JobResult][] = [];
    let isCoarse = pictures !== stage.pictures;
    for (const [slot, job] of jobs) {
      const result = await this.run(slot, job, stage, context);
      const shown = this.shown.get(slot);
      let { shape } = result;
      if (shape && shown && reliefStretch && takesRelief(shown)) {
        if (acceptsCoarse && shape.count > MOST_IN_RELIEF.inDrag) isCoarse = true;
        else shape = { ...shape, relief: drawnRelief(job, shown, shape.frame, reliefStretch) };
      }
      results.push([slot, shape ? { ...result, shape } : result]);
    }
    this.recycleUnshown(context.slices.map(({ patch }) => patch));
    const buffers = results.flatMap(([, { shape }]) => (shape ? buffersOf(shape) : []));
    return transfer(
      {
        summary: wantsSummary ? summaryOf(stage, stager.data) : null,
        isCoarse,
        results,
      },
      buffers as ArrayBuffer[],
    );
  }

  /** Patches share arrays, as an exploded slice does with the plain one, so it is each array that must be unshown. */
  private recycleUnshown(patches: readonly Patch[]): void {
    const inUse = [...this.shown.values()].flatMap((drawing) => [drawing, drawing.patch]);
    for (const patch of patches) recycle(patch, inUse);
  }

  /** A job that fails takes only its own layer with it. */
  private async run(slot: string, job: Job, stage: Stage, context: JobContext): Promise<JobResult> {
    try {
      const outcome = await runJob(context, job);
      const notice =
        [outcome.notice ?? [], normalHint(job, outcome, stage), assumptionsOf(job, stage)].flat().join(' ') ||
        undefined;
      return this.pack(slot, { ...outcome, notice }, stage);
    } catch (error) {
      // A step that could not be read has no fields, and that is the cause to name.
      return { error: (error instanceof FormulaError && stage.stepFault) || explain(error) };
    }
  }

  private pack(
    slot: string,
    { drawing, scalar, report, notice }: Outcome<JobResult['report']>,
    stage: Stage,
  ): JobResult {
    const field = scalar && { name: scalar.name, title: scalar.title, range: scalar.range };
    if (!drawing) return { field, report, notice };
    const { patch, selection, q, bounds = stage.bounds } = drawing;
    const range = field && field.range.min <= field.range.max ? field.range : null;
    const shape = packShape(patch, { mesh: stage.mesh, selection, frame: frameOf(bounds), range, q });
    this.shown.set(slot, { ...drawing, stage, field: field ?? null });
    const isBeyond = bounds !== (stage.raised ?? stage).bounds;
    return {
      shape,
      field,
      report,
      notice,
      hasNoData: field && lacksData(shape),
      bounds: isBeyond ? bounds : undefined,
    };
  }
}
