import { create } from 'zustand';
import { InputError } from '../../mesh/model/errors.ts';
import { WorkerGone } from '../../workers/client.ts';
import type { MeshInput, Refusal, Summary } from '../../workers/protocol.ts';
import { carriedOver, firstScene } from '../scene/firstScene.ts';
import { type MeshSource, type Scene, sceneSchema } from '../scene/schema.ts';
import { amendScene, getScene, startScene } from '../scene/store.ts';
import { clearMessages, type Message, messageOf, showError, showMessage, showNotice } from '../shell/messages.ts';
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

/** What to open, and how to show it. */
export interface Plan {
  readonly source: MeshSource;
  readonly input: MeshInput;
  /** A scene to show; `keep` for the open one, with its history; by default a first view of the mesh. */
  readonly scene?: Scene | 'keep';
  /** For the first view. */
  readonly mapping?: string[];
  /** The addresses that open this again. */
  readonly link?: readonly string[];
  /** Field files to attach if they fit the mesh, and to leave out with a notice if not. */
  readonly extraFields?: MeshInput['attached'];
  /** Shown once the mesh is open. */
  readonly message?: Message;
  /** A last look at what was read, before it replaces the open mesh. */
  objection?(summary: Summary): Setback | null;
}

/** Why nothing was opened. With missing files or an action, the user can still make it happen. */
export interface Setback extends Refusal {
  readonly action?: Message['action'];
}

export interface Progress {
  /** Says when the load was cancelled. */
  readonly signal: AbortSignal;
  show(fraction: number | null): void;
}

/** It may take time, as a download does. */
export type Planner = (progress: Progress) => Plan | Setback | Promise<Plan | Setback>;

export type LoadOutcome = 'opened' | 'cancelled' | Setback;

/** A new state for every load that succeeds. */
export const useOpened = create<{ link: Plan['link'] }>(() => ({ link: undefined }));

let underWay: AbortController | null = null;

export function cancelLoad(): void {
  underWay?.abort();
}

/** Resolves once no load is under way. */
export function loadFinished(): Promise<void> {
  return whenever(useLoading, ({ loading }) => loading === null);
}

const AFTER_FIRST_PICTURE_MS = 300;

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
  const { link } = useOpened.getState();
  const outcome = await load('the mesh again', () => ({ source: getScene().source, input, scene: 'keep', link }));
  lastRecovery = performance.now();
  if (outcome === 'opened') showNotice('The background worker crashed and was restarted. The scene is as it was.');
  else if (outcome !== 'cancelled')
    showError(`The background worker crashed, and the mesh could not be read again. ${outcome.message}`);
}

async function sceneFor({ scene, source, mapping }: Plan, session: Session): Promise<Scene> {
  if (scene) return scene === 'keep' ? getScene() : { ...scene, source };
  const bare = sceneSchema.parse({ source, mapping });
  const { summary } = await session.compute(bare);
  // Where the first step's file is missing, the fields are those of the first that is there.
  const start = { ...bare, step: summary.firstStep };
  return firstScene(start, start.step > 0 ? (await session.compute(start)).summary : summary);
}

function adopt(plan: Plan, scene: Scene, before: Summary | null, after: Summary): void {
  if (before) amendScene({ ...carriedOver(getScene(), before, after), source: plan.source });
  else {
    resetUiFor(scene);
    startScene(scene);
  }
}

function announce([first, ...more]: readonly string[]): void {
  const action = { title: `${more.length} more`, run: () => inspect({ kind: 'mesh' }) };
  if (first) showMessage({ tone: 'notice', text: first, action: more.length > 0 ? action : undefined });
}

async function withExtraFields(plan: Plan, session: Session): Promise<{ input: MeshInput; notices: string[] }> {
  const attached = [...plan.input.attached];
  const notices: string[] = [];
  for (const sources of plan.extraFields ?? []) {
    const answer = await session.worker.call(async (api) => await api.attach(sources));
    if (Array.isArray(answer)) attached.push(sources);
    else notices.push(`A field file was left out. ${answer.message}`);
  }
  return { input: { ...plan.input, attached }, notices };
}

/** Null once the session has taken over. */
async function carryOut(plan: Plan, session: Session, { signal, show }: Progress): Promise<Setback | null> {
  const refusal = await session.open(plan.input, show);
  if (refusal) return refusal;
  const { input, notices } = await withExtraFields(plan, session);
  const scene = await sceneFor(plan, session);
  const computed = await session.compute(scene);
  signal.throwIfAborted();
  const objection = plan.objection?.(computed.summary);
  if (objection) return objection;

  const before = plan.scene === 'keep' ? getSummary() : null;
  clearMessages();
  session.worker.onCrash = () => void recover();
  takeOver(session, input, computed, () => adopt(plan, scene, before, computed.summary));
  useOpened.setState({ link: plan.link });
  announce(computed.summary.notices);
  notices.forEach(showNotice);
  if (plan.message) showMessage(plan.message);
  // The boundary is on show; the index for slices is built while the user looks at it.
  setTimeout(() => ask((api, setup) => api.prepareForCuts(setup)).catch(reportFailure), AFTER_FIRST_PICTURE_MS);
  return null;
}

function failureOf(name: string, error: unknown): string {
  if (error instanceof InputError) return error.message;
  return `${name}: ${error instanceof WorkerGone ? `The reader stopped unexpectedly. ${CRASH_REMEDY}` : messageOf(error)}`;
}

/** Loads a mesh, cancelling any load under way. A setback is returned, not shown. */
export async function load(name: string, planner: Planner): Promise<LoadOutcome> {
  // The worker starts up while the plan is being made.
  const session = new Session();
  cancelLoad();
  const controller = new AbortController();
  const { signal } = controller;
  underWay = controller;
  const show = (fraction: number | null): void => {
    if (underWay === controller && !signal.aborted) useLoading.setState({ loading: { name, fraction } });
  };
  show(null);

  const discard = (): void => session.worker.stop();
  signal.addEventListener('abort', discard);
  let outcome: LoadOutcome = 'cancelled';
  try {
    const plan = await planner({ signal, show });
    signal.throwIfAborted();
    show(null);
    outcome = 'input' in plan ? ((await carryOut(plan, session, { signal, show })) ?? 'opened') : plan;
  } catch (error) {
    if (!signal.aborted) outcome = { message: failureOf(name, error) };
  }
  signal.removeEventListener('abort', discard);
  if (outcome !== 'opened') discard();
  // Whatever else the planner had started, such as the other downloads of a set, ends here.
  controller.abort();
  if (underWay === controller) {
    underWay = null;
    useLoading.setState({ loading: null });
  }
  return outcome;
}
