import { load, type Plan } from '../engine/load.ts';
import type { MeshSource } from '../scene/schema.ts';
import { conclude } from './awaited.ts';
import { sourceName } from './sourceName.ts';

export async function openHypercube(
  source: Extract<MeshSource, { kind: 'hypercube' }>,
  options: Pick<Plan, 'scene' | 'mapping'>,
): Promise<boolean> {
  return conclude(await load(sourceName(source), () => ({ source, input: { ...source, attached: [] }, ...options })));
}
