import { produce } from 'immer';
import { mainCamera, mainMesh, withSource } from '../../scene/lookup.ts';
import type { Camera, Scene } from '../../scene/schema.ts';
import { Observable } from './Observable.ts';

const MOST_UNDO_STEPS = 200;

export interface HistoryState {
  /** Null while no mesh is open. */
  readonly scene: Scene | null;
  readonly past: readonly Scene[];
  readonly future: readonly Scene[];
}

/**
 * The open scene, with undo and redo. A scene is never changed in place: each edit makes a new one, which shares
 * whatever did not change with the old one. So an undo step is simply the scene as it was.
 *
 * A drag makes many edits that should be undone together. Such edits name a gesture, and those in a row with the same
 * name share one undo step.
 */
export class SceneHistory extends Observable<HistoryState> {
  private openGesture: string | undefined;

  constructor() {
    super({ scene: null, past: [], future: [] });
  }

  /** For code that runs only while a scene is open. */
  get scene(): Scene {
    if (!this.state.scene) throw new Error('No scene is open.');
    return this.state.scene;
  }

  /** Starts a scene with no history. */
  start(scene: Scene): void {
    this.endGesture();
    this.set({ scene, past: [], future: [] });
  }

  /** `change` gets an immer draft. An edit that changes nothing makes no undo step. */
  edit(change: (scene: Scene) => void, gesture?: string): void {
    const before = this.scene;
    const scene = produce(before, (draft) => void change(draft));
    if (scene === before) return;
    const { past } = this.state;
    const continues = gesture !== undefined && gesture === this.openGesture;
    this.openGesture = gesture;
    this.set({ scene, past: continues ? past : [...past.slice(1 - MOST_UNDO_STEPS), before], future: [] });
  }

  /** The next edit starts a new undo step, whatever its gesture. */
  endGesture(): void {
    this.openGesture = undefined;
  }

  /** Changes the scene without an undo step, for what the user did not edit: new files, or time passing in play. */
  amend(change: Partial<Scene>): void {
    this.set({ scene: { ...this.scene, ...change } });
  }

  /** The camera is saved with the scene, but moving it is not an edit. */
  moveCamera(change: Partial<Camera>): void {
    this.amend({ cameras: [{ ...mainCamera(this.scene), ...change }] });
  }

  undo(): void {
    this.travel('past', 'future');
  }

  redo(): void {
    this.travel('future', 'past');
  }

  /** The camera and the mesh's files stay as they are now. */
  private travel(from: 'past' | 'future', to: 'past' | 'future'): void {
    const { state } = this;
    const target = state[from].at(-1);
    if (!state.scene || !target) return;
    this.endGesture();
    const { source } = mainMesh(state.scene);
    this.set({
      scene: { ...withSource(target, source), cameras: state.scene.cameras },
      [from]: state[from].slice(0, -1),
      [to]: [...state[to], state.scene],
    });
  }
}
