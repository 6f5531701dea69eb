import type { Pixel } from '../../figure/picking.ts';
import { unproject } from '../../mesh/view/projection.ts';
import { mainCamera } from '../../scene/lookup.ts';
import { orbit, pan, zoom } from '../studio/actions/camera.ts';
import { addIsolineAt, clickAt } from '../studio/actions/clicks.ts';
import type { Studio } from '../studio/studio.ts';

// Mouse, trackpad, touch and arrow keys on the picture.

/** A press that travels less than this many pixels is a click. */
const CLICK_SLOP = 4;
const KEY_PIXELS = 25;
const ARROWS: Record<string, Pixel | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const gap = (a: Pixel, b: Pixel): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** A flat picture is dragged about like a map; Alt tilts it. */
function turns(studio: Studio, event: MouseEvent | KeyboardEvent): boolean {
  const { dim, lift } = studio.figure.current().summary;
  const isFlat = dim < 3 && lift?.axis !== 2 && mainCamera(studio.history.scene).elevation === 90;
  return event.altKey || (!isFlat && !event.shiftKey);
}

function zoomAt(studio: Studio, pixel: Pixel, factor: number): void {
  // Closing in on the surface under the pointer, rather than on a point behind it, never goes through it.
  const { hit } = studio.hover.state;
  zoom(studio, factor, unproject(studio.figure.current().view, pixel[0], pixel[1], hit?.drawnAt));
}

/** Makes an element steer the camera and pick; returns the way to stop. */
export function attachNavigation(studio: Studio, element: HTMLElement, openMenu: (pixel: Pixel) => void): () => void {
  const pointers = new Map<number, Pixel>();
  let press: { at: Pixel; button: number; hasMoved: boolean } | null = null;

  function pixelOf(event: MouseEvent): Pixel {
    const { left, top } = element.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  function onDown(event: PointerEvent): void {
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pixelOf(event));
    press = { at: pixelOf(event), button: event.button, hasMoved: pointers.size > 1 };
  }

  function onMove(event: PointerEvent): void {
    const at = pixelOf(event);
    const before = pointers.get(event.pointerId);
    if (!before) studio.hover.moveTo(at);
    if (!before || !press || (!press.hasMoved && gap(at, press.at) < CLICK_SLOP)) return;
    press.hasMoved = true;
    studio.hover.moveTo(null);
    pointers.set(event.pointerId, at);
    const [dx, dy] = [at[0] - before[0], at[1] - before[1]];
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      pan(studio, dx / 2, dy / 2);
      zoomAt(
        studio,
        [(at[0] + other[0]) / 2, (at[1] + other[1]) / 2],
        (gap(at, other) || 1) / (gap(before, other) || 1),
      );
    } else if (press.button === 0 && turns(studio, event)) orbit(studio, dx, dy);
    else pan(studio, dx, dy);
  }

  function onUp(event: PointerEvent): void {
    pointers.delete(event.pointerId);
    if (!press || press.hasMoved || event.type === 'pointercancel') return;
    const isModified = event.shiftKey || event.ctrlKey || event.metaKey || event.altKey;
    if (press.button === 0) (isModified ? addIsolineAt : clickAt)(studio, press.at).catch(studio.messages.showError);
    if (press.button === 2) openMenu(press.at);
    press = null;
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33;
    // A trackpad's pinch arrives as a wheel with Ctrl held, in much smaller steps.
    const rate = event.ctrlKey ? 0.01 : 0.0016;
    if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY))
      pan(studio, -event.deltaX * unit, -event.deltaY * unit);
    else zoomAt(studio, pixelOf(event), Math.exp(Math.max(-1, Math.min(1, -event.deltaY * unit * rate))));
  }

  function onKey(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    const middle = studio.figure.current().view.centre;
    if (arrow) (turns(studio, event) ? orbit : pan)(studio, arrow[0] * KEY_PIXELS, arrow[1] * KEY_PIXELS);
    else if (event.key === 'Enter')
      (event.shiftKey ? addIsolineAt : clickAt)(studio, middle).catch(studio.messages.showError);
    else if (event.key === 'ContextMenu') openMenu(middle);
    else return;
    event.preventDefault();
    studio.hover.moveTo(middle);
  }

  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  element.addEventListener('pointerdown', onDown, options);
  element.addEventListener('pointermove', onMove, options);
  element.addEventListener('pointerup', onUp, options);
  element.addEventListener('pointercancel', onUp, options);
  element.addEventListener('pointerleave', () => studio.hover.moveTo(null), options);
  element.addEventListener('blur', () => studio.hover.moveTo(null), options);
  element.addEventListener('contextmenu', (event) => event.preventDefault(), options);
  element.addEventListener('wheel', onWheel, options);
  element.addEventListener('keydown', onKey, options);
  return () => listening.abort();
}
