import { groupSymbol } from '../../mesh/model/names.ts';
import type { Summary } from '../../workers/protocol.ts';
import { planeOf } from '../planes.ts';
import type { Scene } from '../schema.ts';

/** For example `Surfaces Γ`. */
export function dimensionTitle(summary: Pick<Summary, 'd' | 'dim'>, d: number): string {
  const kind = d === 2 && summary.dim === 2 ? 'Domains' : ['Points', 'Curves', 'Surfaces', 'Volumes'][d];
  return `${kind} ${groupSymbol(summary.d, Math.min(d, summary.d))}`;
}

/** The end of a layer's name that says where it lies: ` on P1`, ` on Γ 1:4`, or nothing for the whole mesh. */
export function placeSuffix(
  layer: { plane?: string | null; d?: number | null; labels: string },
  scene: Scene,
  summary: Summary,
): string {
  const plane = planeOf(scene, layer.plane ?? null);
  if (plane) return ` on ${plane.name}`;
  const d = Math.min(layer.d ?? summary.d, summary.d);
  return d === summary.d && layer.labels === '' ? '' : ` on ${groupSymbol(summary.d, d)} ${layer.labels}`.trimEnd();
}

export function needsVolume(summary: Summary): string | null {
  return summary.d === 3 ? null : 'needs a volume mesh';
}
