import type { Remote } from 'comlink';
import { create } from 'zustand';
import type { MeshApi } from '../../workers/api.ts';
import { WorkerGone } from '../../workers/client.ts';
import { newestOnly } from '../../workers/newestOnly.ts';
import type { MeshInput, Setup } from '../../workers/protocol.ts';
import { getScene, useSceneStore } from '../scene/store.ts';
import { showError } from '../shell/messages.ts';
import { useUi } from '../shell/uiStore.ts';
import { setupOf } from './requests.ts';
import { type Computed, getComputed, publish } from './results.ts';
import type { Session } from './Session.ts';
import { whenever } from './whenever.ts';

// Keeps the published results in step with the open scene.

interface LiveState {
  /** What the open mesh was read from. */
  readonly input: MeshInput | null;
  readonly isComputing: boolean;
  readonly isDragging: boolean;
}

export const useLive = create<LiveState>(() => ({ input: null, isComputing: false, isDragging: false }));

let session: Session | null = null;

export function reportFailure(error: unknown): void {
  if (!(error instanceof WorkerGone)) showError(error);
}

const refresh = newestOnly(async () => {
  const asked = session;
  if (!asked) return;
  useLive.setState({ isComputing: true });
  try {
    const computed = await asked.compute(getScene(), useUi.getState().highlightedGroup, useLive.getState().isDragging);
    const shown = getComputed();
    if (asked === session && (computed.results !== shown.results || computed.summary !== shown.summary))
      publish(computed);
  } finally {
    useLive.setState({ isComputing: false });
  }
}, reportFailure);

/** Whether two states of a scene differ in more than the camera. */
export function differsBeyondCamera<Each extends object>(a: Each, b: Each): boolean {
  return (Object.keys(a) as (keyof Each)[]).some((key) => key !== 'camera' && a[key] !== b[key]);
}

useSceneStore.subscribe(({ scene }, before) => {
  if (scene && (!before.scene || differsBeyondCamera(scene, before.scene))) refresh();
});
useUi.subscribe((ui, before) => {
  if (ui.highlightedGroup !== before.highlightedGroup) refresh();
});

/** Pictures may be coarsePictures while the pointer drags something, and are finished once it lets go. */
export function followDrags(): void {
  const follow = ({ type, buttons }: PointerEvent): void => {
    const isDragging = type === 'pointermove' && buttons !== 0;
    if (isDragging === useLive.getState().isDragging) return;
    useLive.setState({ isDragging });
    if (!isDragging) refresh();
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
    window.addEventListener(type, follow, true);
}

/** Puts a loaded session in the place of the open one. `adoptScene` runs once its results are on show. */
export function takeOver(next: Session, input: MeshInput, computed: Computed, adoptScene: () => void): void {
  session?.worker.stop();
  session = next;
  publish(computed);
  adoptScene();
  useLive.setState({ input });
  refresh();
}

/** Records that the worker's data has changed, and recomputes everything. */
export function replaceInput(input: MeshInput): void {
  session?.forget();
  useLive.setState({ input });
  refresh();
}

/** Asks the open mesh's worker a question about the scene as it stands. */
export function ask<Answer>(invoke: (api: Remote<MeshApi>, setup: Setup) => Promise<Answer>): Promise<Answer> {
  const setup = setupOf(getScene());
  return session ? session.worker.call((api) => invoke(api, setup)) : Promise.reject(new WorkerGone());
}

/** Resolves once the results on show are those of the scene as it stands. */
export async function settled(): Promise<void> {
  // Another run may follow at once the one that has just ended.
  do {
    await whenever(useLive, ({ isComputing }) => !isComputing);
    await new Promise((resume) => setTimeout(resume));
  } while (useLive.getState().isComputing);
}
