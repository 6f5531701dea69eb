import { type ReactElement, useEffect, useRef, useState } from 'react';
import { useSceneStore } from '../scene/store.ts';
import { messageOf, showError } from '../shell/messages.ts';
import { textWidth } from '../text/width.ts';
import type { DrawingCanvas } from './canvas.tsx';

const NO_WEBGL =
  'This browser offers no WebGL 2, which drawing needs. Turn on hardware acceleration in its settings, update the ' +
  'graphics driver, or try another browser. Labels, measures and data exports work without it.';
const LOST = 'The graphics context was lost. Restoring the picture…';

/** How long the browser gets to restore a lost context before a new canvas is tried. */
const RESTORE_PATIENCE_MS = 3000;
const AFTER_FIRST_PAINT_MS = 100;

let prepared: Promise<DrawingCanvas | null> | undefined;

/** Three loads apart from the window, which shows without it. */
export function loadDrawing(): Promise<DrawingCanvas | null> {
  prepared ??= import('./canvas.tsx').then(({ createCanvas }) => createCanvas());
  return prepared;
}

/** Readies the canvas while the user is still choosing a file. */
export function prepareDrawingSoon(): void {
  const warn = (canvas: DrawingCanvas | null): unknown =>
    canvas ?? useSceneStore.getState().scene ?? showError(NO_WEBGL);
  setTimeout(() => {
    loadDrawing().then(warn, showError);
    // Finding a font is slow the first time.
    textWidth('Ω∂Γ1');
  }, AFTER_FIRST_PAINT_MS);
}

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
export function DrawingHost(): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const [fault, setFault] = useState<string | null>(null);
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    loadDrawing().then(
      (canvas) => {
        if (signal.aborted || !host.current) return;
        if (canvas) mount(canvas, host.current, signal, (isLost) => setFault(isLost ? LOST : null));
        else setFault(attempt > 0 ? LOST : NO_WEBGL);
      },
      (error) => setFault(`Drawing could not start: ${messageOf(error)} Reload the page.`),
    );
    return () => controller.abort();
  }, [attempt]);

  useEffect(() => {
    if (fault !== LOST) return;
    const timer = setTimeout(() => {
      const old = prepared;
      prepared = undefined;
      setAttempt(attempt + 1);
      void loadDrawing().finally(async () => (await old)?.dispose());
    }, RESTORE_PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [fault, attempt]);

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
