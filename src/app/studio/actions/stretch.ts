import { InputError } from '../../../mesh/model/errors.ts';
import type { Vec3 } from '../../../mesh/model/mesh.ts';
import { mainView } from '../../../scene/lookup.ts';
import type { Studio } from '../studio.ts';
import { fitView } from './camera.ts';
import { updateView } from './edit.ts';

/** The view is fitted again. Axes come on with the first stretch, since lengths can no longer be judged by eye. */
export function stretchView(studio: Studio, stretch: Vec3): void {
  if (!stretch.every((factor) => factor >= 1e-12 && factor <= 1e12)) throw new InputError('Type a factor above zero.');
  const view = mainView(studio.history.scene);
  const isFirst = view.stretch.every((factor) => factor === 1);
  updateView(studio, { stretch, axes: view.axes || isFirst });
  fitView(studio);
}
