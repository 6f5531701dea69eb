import type { Job } from '../../workers/jobs/table.ts';
import { equationOf } from '../planes.ts';
import type { Scene } from '../schema.ts';
import type { CellSettings, Style } from './commonSchema.ts';
import { chosenBy } from './looks.ts';

export function cellsJob(
  layer: CellSettings & Pick<Style, 'colour'>,
  scene: Scene,
  field: string | null,
  raised: boolean,
): Extract<Job, { kind: 'cells' }> {
  const planes = layer.cutPlanes.map((id) => equationOf(scene, id)).filter((plane) => plane !== null);
  return {
    kind: 'cells',
    ...chosenBy(layer, scene),
    d: layer.d,
    planes,
    clip: layer.clip,
    explode: layer.explode,
    field,
    flat: layer.colour === 'flat',
    raised,
  };
}
