import { type DOMAttributes, type PointerEvent, useRef } from 'react';
import type { Pixel } from '../../../figure/picking.ts';
import type { Drag } from '../../studio/actions/planeDrags.ts';
import { useStudio } from '../../studio/hooks.ts';

type HandleDrag = Pick<Drag, 'moveTo'> & Partial<Pick<Drag, 'finish'>>;

/** A press that travels less than this many pixels only gives the handle the focus, and snaps nothing. */
const LEAST_DRAG = 2;

function pixelOf({ currentTarget, clientX, clientY }: PointerEvent<SVGElement>): Pixel {
  const { left, top } = (currentTarget.ownerSVGElement ?? currentTarget).getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** Props that make a handle draggable. `start` runs at the press, and captures what the drag is measured from. */
export function useDrag(start: (from: Pixel) => HandleDrag): DOMAttributes<SVGElement> {
  const studio = useStudio();
  const press = useRef<{ from: Pixel; hasMoved: boolean; drag: HandleDrag } | null>(null);
  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      studio.hover.moveTo(null);
      press.current = { from: pixelOf(event), hasMoved: false, drag: start(pixelOf(event)) };
    },
    onPointerMove(event) {
      if (!press.current) return;
      const { from, drag } = press.current;
      const at = pixelOf(event);
      press.current.hasMoved ||= Math.hypot(at[0] - from[0], at[1] - from[1]) >= LEAST_DRAG;
      if (press.current.hasMoved) drag.moveTo(at, !event.shiftKey);
    },
    onLostPointerCapture() {
      press.current?.drag.finish?.();
      press.current = null;
    },
  };
}
