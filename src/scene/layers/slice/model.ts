import type { Summary } from '../../../workers/protocol.ts';
import { equationOf, pushPlane } from '../../planes.ts';
import type { LayerOf } from '../../schema.ts';
import { chosenBy } from '../looks.ts';
import type { LayerModel } from '../model.ts';
import { ownPlane } from '../placement.ts';
import { needsVolume, placeSuffix } from '../wording.ts';

/** A field in colour. Without one, the cut cells by their labels if there are several, and otherwise in light grey. */
export function sliceStyle(
  field: string | null,
  { groups }: Summary,
): Pick<LayerOf<'slice'>, 'field' | 'colour' | 'edges' | 'edgeOpacity' | 'shaded'> {
  const plain = groups.filter(({ d }) => d === 3).length > 1 ? 'label' : '#e6e6e6';
  return { field, colour: field ? 'field' : plain, edges: field ? 'none' : 'ink', edgeOpacity: 0.4, shaded: false };
}

/** The toolbox's `slice`, and without a field its `slicemesh`. */
export const sliceModel: LayerModel<LayerOf<'slice'>> = {
  title: 'Slice',
  fields: { field: 'optional' },
  dataFormats: ['vtu', 'msh'],
  planes: ownPlane,
  unavailable: needsVolume,
  create: ({ scene, summary, shownField }) => ({
    kind: 'slice',
    plane: pushPlane(scene, summary.bounds).id,
    ...sliceStyle(shownField, summary),
  }),
  describe: (layer, scene, summary) =>
    `Slice${layer.field ? ` of ${layer.field}` : ''}${placeSuffix(layer, scene, summary)}`,
  jobs(layer, scene) {
    const plane = equationOf(scene, layer.plane);
    const look = { ...layer, unlit: layer.field !== null || !layer.shaded };
    return plane
      ? [
          {
            job: { kind: 'slice', ...chosenBy(layer, scene), plane, field: layer.field, flat: layer.colour === 'flat' },
            look,
          },
        ]
      : [];
  },
  isInside: () => true,
};
