import { produce } from 'immer';
import { create } from 'zustand';
import type { Camera, Scene } from './schema.ts';

const HISTORY_LENGTH = 200;

interface SceneState {
  /** Null while no mesh is open. */
  readonly scene: Scene | null;
  readonly past: readonly Scene[];
  readonly future: readonly Scene[];
}

export const useSceneStore = create<SceneState>(() => ({ scene: null, past: [], future: [] }));

/** The open scene, for code that runs only while there is one. */
export function getScene(state: SceneState = useSceneStore.getState()): Scene {
  if (!state.scene) throw new Error('No scene is open.');
  return state.scene;
}

export function useScene<Part>(pick: (scene: Scene) => Part): Part {
  return useSceneStore((state) => pick(getScene(state)));
}

let openGesture: string | undefined;

/** The next edit starts a new undo step, whatever its gesture. */
export function endGesture(): void {
  openGesture = undefined;
}

/** Changes the scene as one undo step. Edits in a row that name the same `gesture` share their step. */
export function edit(change: (scene: Scene) => void, gesture?: string): void {
  const before = getScene();
  const scene = produce(before, (draft) => void change(draft));
  if (scene === before) return;
  const { past } = useSceneStore.getState();
  const continues = gesture !== undefined && gesture === openGesture;
  openGesture = gesture;
  useSceneStore.setState({ scene, past: continues ? past : [...past.slice(1 - HISTORY_LENGTH), before], future: [] });
}

/** Looking around is not an edit: it is saved with the scene, but undo passes over it. */
export function moveCamera(change: Partial<Camera>): void {
  const scene = getScene();
  useSceneStore.setState({ scene: { ...scene, camera: { ...scene.camera, ...change } } });
}

/** Starts a scene with no history. */
export function startScene(scene: Scene): void {
  endGesture();
  useSceneStore.setState({ scene, past: [], future: [] });
}

/** Changes the scene without an undo step, for what the user did not edit: new files, or time passing in play. */
export function amendScene(change: Partial<Scene>): void {
  useSceneStore.setState({ scene: { ...getScene(), ...change } });
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = useSceneStore.getState();
  const target = state[from].at(-1);
  if (!state.scene || !target) return;
  endGesture();
  useSceneStore.setState({
    scene: { ...target, camera: state.scene.camera, source: state.scene.source },
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], state.scene],
  });
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');
