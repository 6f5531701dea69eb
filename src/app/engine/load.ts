import { create } from 'zustand';
import { WorkerGone } from '../../workers/client.ts';
import type { MeshInput, Refusal, Summary } from '../../workers/protocol.ts';
import { carriedOver, firstScene } from '../scene/firstScene.ts';
import { type MeshSource, type Scene, sceneSchema } from '../scene/schema.ts';
import { amendScene, getScene, startScene } from '../scene/store.ts';
import { clearMessages, messageOf, showError, showMessage, showNotice } from '../shell/messages.ts';
import { inspect, resetUiFor } from '../shell/uiStore.ts';
import { ask, reportFailure, takeOver, useLive } from './live.ts';
import { getSummary } from './results.ts';
import { Session } from './Session.ts';
import { whenever } from './whenever.ts';

// A mesh loads into a fresh worker, which takes over only on success: a failure leaves the open scene as it was.

export interface Loading {
  readonly name: string;
  /** Null while there is nothing to measure. */
  readonly fraction: number | null;
}

export const useLoading = create<{ loading: Loading | null }>(() => ({ loading: null }));

export interface LoadRequest {
  readonly name: string;
  readonly source: MeshSource;
  /** It may take time, as a download does; the signal says when the load was cancelled. */
  input(signal: AbortSignal): MeshInput | Promise<MeshInput>;
  /** A scene to show; `keep` for the open one, with its history; by default a first view of the mesh. */
  readonly scene?: Scene | 'keep';
  /** For the first view. */
  readonly mapping?: string[];
}

export type LoadOutcome = 'opened' | 'cancelled' | Refusal;

let underWay: AbortController | null = null;

export function cancelLoad(): void {
  underWay?.abort();
}

/** Resolves once no load is under way. */
export function loadFinished(): Promise<void> {
  return whenever(useLoading, ({ loading }) => loading === null);
}

const CRASH_REMEDY = 'It may have run out of memory: close other tabs, or try a coarser mesh.';
const CRASH_PATIENCE_MS = 5000;
let lastRecovery = -Infinity;

async function recover(): Promise<void> {
  const { input } = useLive.getState();
  if (!input) return;
  // A load under way is about to replace the mesh; should it fail, the mesh is still wanted.
  await loadFinished();
  if (useLive.getState().input !== input) return;
  if (performance.now() - lastRecovery < CRASH_PATIENCE_MS) {
    return showError(`The background worker crashed again. ${CRASH_REMEDY} The scene can still be saved.`);
  }
  const outcome = await load({ name: 'the mesh again', source: getScene().source, input: () => input, scene: 'keep' });
  lastRecovery = performance.now();
  if (outcome === 'opened') showNotice('The background worker crashed and was restarted. The scene is as it was.');
  else if (outcome !== 'cancelled')
    showError(`The background worker crashed, and the mesh could not be read again. ${outcome.message}`);
}

async function sceneFor({ scene, source, mapping }: LoadRequest, session: Session): Promise<Scene> {
  if (scene) return scene === 'keep' ? getScene() : { ...scene, source };
  const bare = sceneSchema.parse({ source, mapping });
  return firstScene(bare, (await session.compute(bare)).summary);
}

function adopt(request: LoadRequest, scene: Scene, before: Summary | null, after: Summary): void {
  if (before) amendScene({ source: request.source, ...carriedOver(getScene(), before, after) });
  else {
    resetUiFor(scene);
    startScene(scene);
  }
}

function announce([first, ...more]: readonly string[]): void {
  const action = { title: `${more.length} more`, run: () => inspect({ kind: 'mesh' }) };
  if (first) showMessage({ tone: 'notice', text: first, action: more.length > 0 ? action : undefined });
}

/** Loads a mesh, cancelling any load under way. A refusal is returned, not shown. */
export async function load(request: LoadRequest): Promise<LoadOutcome> {
  cancelLoad();
  const controller = new AbortController();
  const { signal } = controller;
  underWay = controller;
  const show = (fraction: number | null): void => {
    if (underWay === controller && !signal.aborted) useLoading.setState({ loading: { name: request.name, fraction } });
  };
  show(null);

  const session = new Session();
  const discard = (): void => session.worker.stop();
  signal.addEventListener('abort', discard);
  let isOpen = false;
  try {
    const input = await request.input(signal);
    const refusal = await session.open(input, show);
    if (refusal) return refusal;
    const scene = await sceneFor(request, session);
    const computed = await session.compute(scene);
    const before = request.scene === 'keep' ? getSummary() : null;
    clearMessages();
    session.worker.onCrash = () => void recover();
    takeOver(session, input, computed, () => adopt(request, scene, before, computed.summary));
    isOpen = true;
    announce(computed.summary.notices);
    // The boundary is on show; the index for slices is built while the user looks at it.
    ask((api, setup) => api.prepareForCuts(setup)).catch(reportFailure);
    return 'opened';
  } catch (error) {
    if (signal.aborted) return 'cancelled';
    const cause = error instanceof WorkerGone ? `The reader stopped unexpectedly. ${CRASH_REMEDY}` : messageOf(error);
    return { message: `${request.name}: ${cause}` };
  } finally {
    signal.removeEventListener('abort', discard);
    if (!isOpen) discard();
    if (underWay === controller) {
      underWay = null;
      useLoading.setState({ loading: null });
    }
  }
}

/** Loads a mesh and shows a refusal; true if it opened. */
export async function loadOrSay(request: LoadRequest): Promise<boolean> {
  const outcome = await load(request);
  if (typeof outcome === 'object') showError(outcome.message);
  return outcome === 'opened';
}
