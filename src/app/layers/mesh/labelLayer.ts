import type { LayerSettings } from '../../scene/schema.ts';

/** The groups of one dimension in their label colours. */
export function labelLayer(d: number | null): LayerSettings {
  return { kind: 'mesh', d, edgeOpacity: 0.4, fades: true, lineWidth: d === 1 ? 2.5 : null };
}
