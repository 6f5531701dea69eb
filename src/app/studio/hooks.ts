import { createContext, useContext, useMemo, useSyncExternalStore } from 'react';
import { useStore } from 'zustand';
import { type Diagnosis, diagnose } from '../../figure/diagnosis.ts';
import type { Figure } from '../../figure/figure.ts';
import { slotOf } from '../../scene/jobs.ts';
import { findLayer, mainMesh } from '../../scene/lookup.ts';
import type { Computed } from '../../scene/results.ts';
import type { Layer, Scene, SceneMesh } from '../../scene/schema.ts';
import type { Summary } from '../../workers/protocol.ts';
import type { JobResult } from '../../workers/requests.ts';
import type { HoverState } from './Hover.ts';
import type { Theme } from './Preferences.ts';
import type { Studio } from './studio.ts';
import type { UiState } from './Ui.ts';

// How components read the studio. A component is rendered again only when what it picks has changed.

export const StudioContext = createContext<Studio | null>(null);

export function useStudio(): Studio {
  const studio = useContext(StudioContext);
  if (!studio) throw new Error('This component needs a StudioContext around it.');
  return studio;
}

export function useUi<Picked>(pick: (ui: UiState) => Picked): Picked {
  return useStore(useStudio().ui.store, pick);
}

export function useHover<Picked>(pick: (hover: HoverState) => Picked): Picked {
  return useStore(useStudio().hover.store, pick);
}

export function useTheme(): Theme {
  return useStore(useStudio().preferences.store, ({ theme }) => theme);
}

export function useHasScene(): boolean {
  return useStore(useStudio().history.store, ({ scene }) => scene !== null);
}

// The hooks below are for components that are shown only while a scene is open.

export function useScene<Picked>(pick: (scene: Scene) => Picked): Picked {
  const { history } = useStudio();
  return useStore(history.store, () => pick(history.scene));
}

export function useSceneMesh<Picked>(pick: (mesh: SceneMesh) => Picked): Picked {
  return useScene((scene) => pick(mainMesh(scene)));
}

export function useCurrentLayer(): Layer | undefined {
  const id = useUi((ui) => ui.currentLayer);
  return useScene((scene) => findLayer(scene, id));
}

export function useComputed<Picked>(pick: (computed: Computed) => Picked): Picked {
  const { scheduler } = useStudio();
  return useStore(scheduler.store, () => pick(scheduler.computed));
}

export function useSummary(): Summary {
  return useComputed(({ summary }) => summary);
}

/** The result of a layer's first job, or of the one with this index. */
export function useResult(layer: Layer, index = 0): JobResult | undefined {
  return useComputed(({ results }) => results.get(slotOf(layer, index)));
}

export function useFigure(): Figure {
  const { figure } = useStudio();
  return useSyncExternalStore(figure.onChange, figure.current);
}

/** Why a layer shows nothing of use, if so. Moving the camera does not ask again. */
export function useDiagnosis(layer: Layer): Diagnosis | null {
  const { figure, history, scheduler } = useStudio();
  const items = useSyncExternalStore(figure.onChange, () => figure.current().items);
  return useMemo(() => diagnose(layer, history.scene, scheduler.computed, items), [layer, history, scheduler, items]);
}
