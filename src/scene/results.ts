import type { Report } from '../workers/jobs/table.ts';
import type { Summary } from '../workers/protocol.ts';
import type { JobResult } from '../workers/requests.ts';

// What the worker has computed for a scene. It lives beside the scene, which holds no typed arrays.

/** By slot. */
export type Results = ReadonlyMap<string, JobResult>;

export interface Computed {
  readonly summary: Summary;
  readonly results: Results;
}

export function reportOf<Kind extends Report['kind']>(
  result: JobResult | undefined,
  kind: Kind,
): Extract<Report, { kind: Kind }> | undefined {
  return result?.report?.kind === kind ? (result.report as Extract<Report, { kind: Kind }>) : undefined;
}
