import { equationOf, pushPlane } from '../../planes.ts';
import type { LayerOf } from '../../schema.ts';
import { chosenBy } from '../looks.ts';
import type { LayerModel } from '../model.ts';
import { ownPlane } from '../placement.ts';
import { needsVolume, placeSuffix } from '../wording.ts';

/** A field in colour, or else the cut cells in light grey. */
export function sliceStyle(field: string | null): Pick<LayerOf<'slice'>, 'field' | 'colour' | 'edges' | 'edgeOpacity'> {
  return { field, colour: field ? 'field' : '#e6e6e6', edges: field ? 'none' : 'ink', edgeOpacity: 0.55 };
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
    ...sliceStyle(shownField),
  }),
  describe: (layer, scene, summary) =>
    `Slice${layer.field ? ` of ${layer.field}` : ''}${placeSuffix(layer, scene, summary)}`,
  jobs(layer, scene) {
    const plane = equationOf(scene, layer.plane);
    const look = { ...layer, unlit: layer.field !== null };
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
