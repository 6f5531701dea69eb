import { type ReactElement, useEffect, useLayoutEffect, useRef } from 'react';
import { groupTitle } from '../../mesh/model/names.ts';
import { entryOf } from '../commands/entries.ts';
import { commandOf } from '../commands/table.ts';
import { openContextMenu } from '../controls/ContextMenu.tsx';
import { reportFailure } from '../engine/live.ts';
import { getSummary } from '../engine/results.ts';
import { useFigure, useViewportSize } from '../figure/live.ts';
import { lookAt } from '../scene/cameraActions.ts';
import { setGroupsHidden, soloGroups } from '../scene/groupActions.ts';
import { Deferred } from '../shell/Deferred.tsx';
import { ErrorBoundary } from '../shell/ErrorBoundary.tsx';
import { useUi } from '../shell/uiStore.ts';
import { addIsolineAt, pinProbeAt } from './clicks.ts';
import { DrawingHost } from './DrawingHost.tsx';
import { Handles } from './handles/Handles.tsx';
import { type Pixel, pickAt, usePointer } from './hover.ts';
import { attachNavigation } from './navigation.ts';
import { Backdrop, Foreground } from './overlay/Overlays.tsx';
import { Triad } from './overlay/Triad.tsx';
import { ProbeCard } from './ProbeCard.tsx';
import { useVisibleLineLabels } from './visibleLabels.ts';

async function openMenu(surface: HTMLElement, pixel: Pixel): Promise<void> {
  const hit = await pickAt(pixel);
  const summary = getSummary();
  const group = hit && summary.groups[hit.group];
  const onMesh =
    hit && group
      ? [
          { title: `Hide ${groupTitle(summary.d, group)}`, run: () => setGroupsHidden([group], true) },
          { title: `Show only ${groupTitle(summary.d, group)}`, run: () => soloGroups([group]) },
          { title: 'Add the isoline through here', disabled: hit.value === null, run: () => addIsolineAt(pixel) },
          { title: 'Pin a probe here', run: () => pinProbeAt(pixel) },
          { title: 'Turn about this point', run: () => lookAt(hit.drawnAt) },
        ]
      : [];
  const { left, top } = surface.getBoundingClientRect();
  openContextMenu({ clientX: left + pixel[0], clientY: top + pixel[1] }, [
    onMesh,
    ['show-all', 'fit', 'axes'].map(commandOf).map(entryOf),
  ]);
}

function Behind(): ReactElement {
  return (
    <svg className="overlay" aria-hidden="true">
      <Backdrop figure={useFigure()} />
    </svg>
  );
}

function InFront(): ReactElement {
  const figure = useFigure();
  return (
    <svg className="overlay" role="group" aria-label="Keys, values and handles">
      <Handles figure={figure} />
      <Foreground figure={figure} lineLabels={useVisibleLineLabels(figure)} isInteractive />
      {!figure.axes && <Triad figure={figure} />}
    </svg>
  );
}

export function Viewport(): ReactElement {
  const surface = useRef<HTMLDivElement>(null);
  const isProbing = useUi((ui) => ui.isProbing);
  const isOnLine = usePointer(({ hit }) => !!hit?.level);

  useLayoutEffect(() => {
    const element = surface.current;
    if (!element) return;
    const observer = new ResizeObserver(([{ contentRect }]) =>
      useViewportSize.setState({ width: contentRect.width, height: contentRect.height }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    const element = surface.current;
    return element
      ? attachNavigation(element, (pixel) => void openMenu(element, pixel).catch(reportFailure))
      : undefined;
  }, []);

  return (
    <div className="viewport">
      <ErrorBoundary name="axes">
        <Behind />
      </ErrorBoundary>
      <div
        ref={surface}
        className="surface"
        role="application"
        aria-label="Viewport"
        aria-description="Arrow keys turn the view, and with Shift move it. Enter picks what is in the middle."
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys steer it
        tabIndex={0}
        style={{ cursor: isProbing ? 'crosshair' : isOnLine ? 'pointer' : undefined }}
      >
        <DrawingHost />
      </div>
      <ErrorBoundary name="legend">
        <Deferred>
          <InFront />
        </Deferred>
      </ErrorBoundary>
      {isProbing && <ProbeCard />}
    </div>
  );
}
