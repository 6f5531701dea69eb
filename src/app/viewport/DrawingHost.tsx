import { lazy, type ReactElement, Suspense, useEffect, useState } from 'react';
import { ErrorBoundary } from '../shell/ErrorBoundary.tsx';

/** Three is the larger half of the app, so it loads only once a mesh is on its way. */
export const loadDrawing = (): Promise<typeof import('./Drawing.tsx')> => import('./Drawing.tsx');
const Drawing = lazy(loadDrawing);

/** How long the browser gets to restore a lost context before a new canvas is tried. */
const RESTORE_PATIENCE_MS = 3000;

function hasWebGL(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

/** Holds the canvas, and deals with a graphics context that is missing or lost. */
export function DrawingHost(): ReactElement {
  const [isSupported] = useState(hasWebGL);
  const [isLost, setLost] = useState(false);
  const [attempt, setAttempt] = useState(0);

  // biome-ignore lint/correctness/useExhaustiveDependencies: each new canvas gets its own wait
  useEffect(() => {
    const timer = isLost ? setTimeout(() => setAttempt((count) => count + 1), RESTORE_PATIENCE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isLost, attempt]);

  if (!isSupported) {
    return (
      <div className="viewport-fault" role="alert">
        <strong>This browser offers no WebGL 2, which drawing needs.</strong>
        Turn on hardware acceleration in its settings, update the graphics driver, or try another browser. Labels,
        measures and data exports work without it.
      </div>
    );
  }
  return (
    <>
      <ErrorBoundary key={attempt} name="drawing">
        <Suspense>
          <Drawing onContext={setLost} />
        </Suspense>
      </ErrorBoundary>
      {isLost && (
        <div className="viewport-fault" role="status">
          The graphics context was lost. Restoring the picture…
        </div>
      )}
    </>
  );
}
