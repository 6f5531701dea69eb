import { centredOn, orbited, panned, zoomed } from '../../../figure/navigation.ts';
import type { Vec3 } from '../../../mesh/model/mesh.ts';
import { viewAlong } from '../../../scene/camera.ts';
import { mainCamera } from '../../../scene/lookup.ts';
import type { Studio } from '../studio.ts';

export function fitView({ history }: Studio): void {
  history.moveCamera({ focus: null });
}

export function lookAlong({ history }: Studio, axis: number): void {
  history.moveCamera(viewAlong(mainCamera(history.scene), axis));
}

export function orbit({ history, figure }: Studio, dx: number, dy: number): void {
  history.moveCamera(orbited(figure.current(), mainCamera(history.scene), dx, dy));
}

export function pan({ history, figure }: Studio, dx: number, dy: number): void {
  history.moveCamera(panned(figure.current(), dx, dy));
}

export function zoom({ history, figure }: Studio, factor: number, about?: Vec3): void {
  history.moveCamera(zoomed(figure.current(), factor, about));
}

export function lookAt({ history, figure }: Studio, point: Vec3, radius?: number): void {
  history.moveCamera(centredOn(figure.current(), point, radius));
}
