import type { Pixel } from '../../figure/picking.ts';
import type { Layer, Scene } from '../../scene/schema.ts';
import type { PickedPoint } from '../../workers/picking.ts';
import { Observable } from './Observable.ts';

export type Inspected =
  | { readonly kind: 'layer' | 'mesh' | 'view' }
  | { readonly kind: 'group'; readonly key: string }
  | { readonly kind: 'field'; readonly name: string };

export type DialogName = 'export' | 'save' | 'offline-page' | 'recent' | 'hypercube' | 'gallery' | 'palette' | 'help';

/** A way to place a plane by pointing, which the picture is waiting for. */
export interface PlaneTool {
  readonly kind: 'stroke' | 'face' | 'points';
  /** Null makes a slice on a new plane. */
  readonly plane: string | null;
  readonly picked: readonly PickedPoint[];
  readonly stroke: readonly [from: Pixel, to: Pixel] | null;
  /** Why the last try came to nothing. */
  readonly fault: string | null;
}

/** What is said beside the pointer while it drags a plane. */
export interface DragReadout {
  readonly pixel: Pixel;
  /** The middle of the plane's handles, which the words keep clear of. */
  readonly clearOf: Pixel;
  /** The plane, if it is moved and not rotated. */
  readonly sliding: string | null;
  readonly text: string;
  readonly hint: string;
}

export interface UiState {
  /** What the right-hand panel shows. */
  readonly inspected: Inspected;
  /** The layer last worked on. Its handles stay while something else is inspected. */
  readonly currentLayer: string | null;
  readonly highlightedGroup: string | null;
  readonly showsHandles: boolean;
  readonly isProbing: boolean;
  readonly planeTool: PlaneTool | null;
  readonly dragReadout: DragReadout | null;
  readonly isPlaying: boolean;
  readonly dialog: DialogName | null;
  /** What was hidden before the user began to show labels alone, and what is hidden because of that. */
  readonly solo: { readonly before: string[]; readonly after: string[] } | null;
  /** Counts the scenes opened, so that panels can start afresh with each. */
  readonly sceneNumber: number;
}

/** Whether a layer is only a background for others: outlines, or a mesh's labels as they first opened. */
function isBackdrop(layer: Layer): boolean {
  return layer.kind === 'mesh' && layer.cutPlanes.length + layer.explode === 0 && (layer.fades || (layer.d ?? 2) < 2);
}

/** The state of the window that is not saved with the scene, and not undone. */
export class Ui extends Observable<UiState> {
  constructor() {
    super({
      inspected: { kind: 'mesh' },
      currentLayer: null,
      highlightedGroup: null,
      showsHandles: true,
      isProbing: false,
      planeTool: null,
      dragReadout: null,
      isPlaying: false,
      dialog: null,
      solo: null,
      sceneNumber: 0,
    });
  }

  override set(change: Partial<UiState>): void {
    super.set(change);
  }

  inspect(inspected: Inspected): void {
    this.set({ inspected });
  }

  selectLayer(id: string): void {
    this.set({ inspected: { kind: 'layer' }, currentLayer: id });
  }

  highlightGroup(key: string | null): void {
    this.set({ highlightedGroup: key });
  }

  openDialog(dialog: DialogName | null): void {
    // An export needs the picture to hold still.
    this.set({ dialog, isPlaying: false });
  }

  resetFor(scene: Scene): void {
    const layer = scene.layers.findLast((each) => each.visible && !isBackdrop(each));
    this.set({
      inspected: { kind: layer ? 'layer' : 'mesh' },
      currentLayer: layer?.id ?? null,
      highlightedGroup: null,
      isProbing: false,
      planeTool: null,
      dragReadout: null,
      isPlaying: false,
      sceneNumber: this.state.sceneNumber + 1,
    });
  }
}
