import { checkMesh, type Finding, type MeshCheck } from '../../mesh/analysis/check.ts';
import { type Histogram, histogram, simplicesInRange } from '../../mesh/analysis/histogram.ts';
import type { Mesh } from '../../mesh/model/mesh.ts';
import { select } from '../../mesh/model/selection.ts';
import { remember } from '../../mesh/spatial/memo.ts';
import { cellPatch, subsetPatch } from '../../mesh/surface/cellPatch.ts';
import { type Chosen, type JobContext, type Outcome, selectionOf } from './job.ts';

interface BrushJob extends Chosen {
  readonly field: string;
  readonly brush: readonly [number, number] | null;
}

const BINS = 30;

export function brushed(
  { mesh, fields, setup }: JobContext,
  job: BrushJob,
): Outcome<{ kind: 'brushed'; histogram: Histogram; count: number | null }> {
  const selection = selectionOf(mesh, mesh.d, job);
  const scalar = fields.scalar(job.field, selection.d);
  const inRange =
    job.brush && simplicesInRange(mesh, selection, scalar.values, { min: job.brush[0], max: job.brush[1] });
  const patch = inRange ? subsetPatch(mesh, mesh.d, inRange, scalar.values) : cellPatch(mesh, selection, scalar.values);
  const counts = histogram(mesh, selection, scalar.values, { bins: BINS });
  return {
    drawing: { patch, selection },
    scalar,
    report: { kind: 'brushed', histogram: counts, count: inRange?.length ?? null },
    notice: setup.warp ? 'The histogram is of the mesh before its warp; the defects are those after it.' : undefined,
  };
}

const checks = new WeakMap<Mesh, MeshCheck>();

export function defects(
  { mesh }: JobContext,
  job: { readonly finding: string | null },
): Outcome<{ kind: 'defects'; valid: boolean; findings: Omit<Finding, 'patch'>[] }> {
  const { valid, findings } = remember(checks, mesh, () => checkMesh(mesh));
  const patch = findings.find((finding) => finding.kind === job.finding)?.patch;
  return {
    drawing: patch ? { patch, selection: select(mesh, patch.parentDimension) } : undefined,
    report: { kind: 'defects', valid, findings: findings.map(({ patch: _, ...finding }) => finding) },
  };
}
