import { checkMesh, type Finding, type MeshCheck } from '../../mesh/analysis/check.ts';
import { type Histogram, histogram, simplicesInRange } from '../../mesh/analysis/histogram.ts';

import { select } from '../../mesh/model/selection.ts';
import { type PairCache, rememberPair } from '../../mesh/spatial/memo.ts';
import { subsetPatch } from '../../mesh/surface/cellPatch.ts';
import { type Chosen, type JobContext, type Outcome, selectionOf } from './job.ts';

interface BrushJob extends Chosen {
  readonly field: string;
  readonly brush: readonly [number, number] | null;
}

const BINS = 30;

export function brushed(
  { mesh, fields, pictures, setup }: JobContext,
  job: BrushJob,
): Outcome<{ kind: 'brushed'; histogram: Histogram; count: number | null }> {
  const selection = selectionOf(mesh, mesh.d, job);
  const scalar = fields.scalar(job.field, selection.d);
  const { values } = scalar.function;
  const inRange = job.brush && simplicesInRange(mesh, selection, values, { min: job.brush[0], max: job.brush[1] });
  const patch = inRange
    ? pictures.curved(subsetPatch(mesh, mesh.d, inRange, values), scalar.function)
    : pictures.cells(selection, scalar.function);
  const counts = histogram(mesh, selection, values, { bins: BINS });
  return {
    drawing: { patch, selection },
    scalar,
    report: { kind: 'brushed', histogram: counts, count: inRange?.length ?? null },
    notice: setup.warp ? 'The histogram is of the mesh before its warp; the defects are those after it.' : undefined,
  };
}

const checks: PairCache<MeshCheck> = new WeakMap();

export function defects(
  { mesh, pictures }: JobContext,
  job: { readonly finding: string | null },
): Outcome<{ kind: 'defects'; valid: boolean; findings: Omit<Finding, 'patch'>[] }> {
  const { valid, findings } = rememberPair(checks, mesh.cells, mesh.q, () => checkMesh(mesh));
  const patch = findings.find((finding) => finding.kind === job.finding)?.patch;
  return {
    drawing: patch
      ? { patch: pictures.curved(patch, null), selection: select(mesh, patch.parentDimension) }
      : undefined,
    report: { kind: 'defects', valid, findings: findings.map(({ patch: _, ...finding }) => finding) },
  };
}
