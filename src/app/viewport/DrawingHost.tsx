import { type ReactElement, useEffect, useRef, useState } from 'react';
import { messageOf } from '../../text/messageOf.ts';
import { type CanvasLoader, NO_WEBGL } from './CanvasLoader.ts';
import type { DrawingCanvas } from './canvas.tsx';

const LOST = 'The graphics context was lost. Restoring the picture…';

/** How long the browser gets to restore a lost context before a new canvas is tried. */
const RESTORE_PATIENCE_MS = 3000;
/** Shows the canvas in an element until the signal ends it, and tells when its context goes and comes. */
function mount(
  canvas: DrawingCanvas,
  host: HTMLElement,
  signal: AbortSignal,
  onContext: (isLost: boolean) => void,
): void {
  const { element } = canvas;
  element.addEventListener('webglcontextlost', () => onContext(true), { signal });
  element.addEventListener('webglcontextrestored', () => onContext(false), { signal });
  onContext(element.getContext('webgl2')?.isContextLost() ?? true);
  host.replaceChildren(element);
  signal.addEventListener('abort', canvas.show());
}

/** Holds the canvas, and deals with a graphics context that is missing or lost. */
export function DrawingHost({ canvases }: { canvases: CanvasLoader }): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const [fault, setFault] = useState<string | null>(null);
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    canvases.load().then(
      (canvas) => {
        if (signal.aborted || !host.current) return;
        if (canvas) mount(canvas, host.current, signal, (isLost) => setFault(isLost ? LOST : null));
        else setFault(attempt > 0 ? LOST : NO_WEBGL);
      },
      (error) => setFault(`Drawing could not start: ${messageOf(error)} Reload the page.`),
    );
    return () => controller.abort();
  }, [canvases, attempt]);

  useEffect(() => {
    if (fault !== LOST) return;
    const timer = setTimeout(() => {
      canvases.replace();
      setAttempt(attempt + 1);
    }, RESTORE_PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [canvases, fault, attempt]);

  return (
    <>
      <div ref={host} className="drawing" />
      {fault && (
        <div className="viewport-fault" role="alert">
          {fault}
        </div>
      )}
    </>
  );
}
