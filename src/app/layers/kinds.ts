import type { Layer, LayerOf } from '../scene/schema.ts';
import { check } from './check/kind.ts';
import { isolines } from './isolines/kind.ts';
import { isosurface } from './isosurface/kind.ts';
import type { LayerKind } from './kind.ts';
import { measures } from './measures/kind.ts';
import { mesh } from './mesh/kind.ts';
import { probes } from './probes/kind.ts';
import { profile } from './profile/kind.ts';
import { scalar } from './scalar/kind.ts';
import { slice } from './slice/kind.ts';
import { streamlines } from './streamlines/kind.ts';
import { vectors } from './vectors/kind.ts';

/** In the order of the Add layer menu. */
export const KINDS: { readonly [Kind in Layer['kind']]: LayerKind<LayerOf<Kind>> } = {
  mesh,
  scalar,
  slice,
  isolines,
  vectors,
  isosurface,
  streamlines,
  profile,
  probes,
  measures,
  check,
};

export function kindOf<Own extends Layer>(layer: Own): LayerKind<Own> {
  // The compiler cannot see that the entry found by a layer's kind is the one for its type.
  return KINDS[layer.kind] as unknown as LayerKind<Own>;
}
