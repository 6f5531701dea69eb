import { type DOMAttributes, type PointerEvent, useRef } from 'react';
import { useStudio } from '../../studio/hooks.ts';

/** Called with the pointer's travel in pixels since the press. */
export type Follow = (dx: number, dy: number, event: PointerEvent) => void;

/** Props that make an element draggable. `start` runs at the press, and captures what the drag is measured from. */
export function useDrag(start: () => Follow): DOMAttributes<Element> {
  const studio = useStudio();
  const drag = useRef<{ x: number; y: number; follow: Follow } | null>(null);
  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      studio.hover.moveTo(null);
      drag.current = { x: event.clientX, y: event.clientY, follow: start() };
    },
    onPointerMove(event) {
      drag.current?.follow(event.clientX - drag.current.x, event.clientY - drag.current.y, event);
    },
    onLostPointerCapture() {
      drag.current = null;
    },
  };
}
