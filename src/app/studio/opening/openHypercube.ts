import type { MeshSource } from '../../../scene/schema.ts';
import { sourceName } from '../../../scene/sourceName.ts';
import type { Plan } from '../plan.ts';
import type { Studio } from '../studio.ts';

export async function openHypercube(
  studio: Studio,
  source: Extract<MeshSource, { kind: 'hypercube' }>,
  options: Pick<Plan, 'scene' | 'mapping'>,
): Promise<boolean> {
  return studio.drops.conclude(
    await studio.loader.load(sourceName(source), () => ({ source, input: { ...source, attached: [] }, ...options })),
  );
}
