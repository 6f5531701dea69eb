import { useMemo, useSyncExternalStore } from 'react';
import { grabbedPlane } from '../studio/actions/planeDrags.ts';
import { useStudio } from '../studio/hooks.ts';
import { subscribeToAll } from '../studio/Observable.ts';
import type { Studio } from '../studio/studio.ts';

/** By eighths of a turn, clockwise from the right. */
const SLIDE_CURSORS = ['ew-resize', 'nwse-resize', 'ns-resize', 'nesw-resize'];

function cursorOf(studio: Studio): string | undefined {
  const { isProbing, planeTool, dragReadout } = studio.ui.state;
  if (isProbing || planeTool) return 'crosshair';
  if (dragReadout) return 'grabbing';
  if (studio.hover.state.hit?.level) return 'pointer';
  const along = grabbedPlane(studio)?.along;
  return along && SLIDE_CURSORS[(Math.round((4 * Math.atan2(along[1], along[0])) / Math.PI) + 4) % 4];
}

/** Something that follows from what is under the pointer and what is selected. */
export function usePointed<Picked>(pick: (studio: Studio) => Picked): Picked {
  const studio = useStudio();
  const subscribe = useMemo(
    () => (listener: () => void) => subscribeToAll([studio.hover, studio.ui], listener),
    [studio],
  );
  return useSyncExternalStore(subscribe, () => pick(studio));
}

/** The cursor that says what a click or a drag on the picture will do. */
export function usePictureCursor(): string | undefined {
  return usePointed(cursorOf);
}
