import { useSyncExternalStore } from 'react';
import type { JobResult, Report, Summary } from '../../workers/protocol.ts';
import type { Layer } from '../scene/schema.ts';
import { slotOf } from './requests.ts';

// The cache of what the worker computed. It lives beside the scene, which holds no typed arrays.

export type Results = ReadonlyMap<string, JobResult>;

export interface Computed {
  readonly summary: Summary;
  readonly results: Results;
}

let computed: Computed | null = null;
const listeners = new Set<() => void>();

export function publish(next: Computed): void {
  computed = next;
  for (const listener of listeners) listener();
}

export function onComputed(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** For code that runs only while a mesh is open. */
export function getComputed(): Computed {
  if (!computed) throw new Error('No mesh is open.');
  return computed;
}

export const getSummary = (): Summary => getComputed().summary;

export function useComputed<Part>(pick: (computed: Computed) => Part): Part {
  return useSyncExternalStore(onComputed, () => pick(getComputed()));
}

export const useSummary = (): Summary => useComputed(({ summary }) => summary);

export function useResult(layer: Layer, part = 0): JobResult | undefined {
  return useComputed(({ results }) => results.get(slotOf(layer, part)));
}

export function reportOf<Kind extends Report['kind']>(
  result: JobResult | undefined,
  kind: Kind,
): Extract<Report, { kind: Kind }> | undefined {
  return result?.report?.kind === kind ? (result.report as Extract<Report, { kind: Kind }>) : undefined;
}
