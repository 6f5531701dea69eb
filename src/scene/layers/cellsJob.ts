import { planeThrough } from '../../mesh/model/plane.ts';
import type { Job } from '../../workers/jobs/table.ts';
import { hiddenSideOf, planeOf } from '../planes.ts';
import type { Scene } from '../schema.ts';
import type { CellSettings, Style } from './commonSchema.ts';
import { chosenBy } from './looks.ts';

export function cellsJob(
  layer: CellSettings & Pick<Style, 'colour'>,
  scene: Scene,
  field: string | null,
  raised: boolean,
): Extract<Job, { kind: 'cells' }> {
  const planes = layer.cutPlanes
    .flatMap((id) => planeOf(scene, id) ?? [])
    .map((plane) => planeThrough(plane.point, hiddenSideOf(plane)));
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
