import { type LoadRequest, loadOrSay } from '../engine/load.ts';
import type { MeshSource } from '../scene/schema.ts';
import { sourceName } from './sourceName.ts';

export function openHypercube(
  source: Extract<MeshSource, { kind: 'hypercube' }>,
  options: Pick<LoadRequest, 'scene' | 'mapping'>,
): Promise<boolean> {
  return loadOrSay({ name: sourceName(source), source, input: () => ({ ...source, attached: [] }), ...options });
}
