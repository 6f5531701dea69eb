import { create } from 'zustand';
import type { Layer, Scene } from '../scene/schema.ts';

// The state of the window that is no part of the scene.

export type Inspected =
  | { readonly kind: 'layer' | 'mesh' | 'view' }
  | { readonly kind: 'group'; readonly key: string }
  | { readonly kind: 'field'; readonly name: string };

interface UiState {
  /** What the right-hand panel shows. */
  readonly inspected: Inspected;
  /** The layer last worked on. Its handles stay while something else is inspected. */
  readonly currentLayer: string | null;
  readonly highlightedGroup: string | null;
  readonly showsHandles: boolean;
  readonly isProbing: boolean;
  readonly isPlaying: boolean;
  /** The name of the open dialog in the table of dialogs. */
  readonly dialog: string | null;
  /** Counts the scenes opened, so that panels can start afresh with each. */
  readonly sceneNumber: number;
}

export const useUi = create<UiState>(() => ({
  inspected: { kind: 'mesh' },
  currentLayer: null,
  highlightedGroup: null,
  showsHandles: true,
  isProbing: false,
  isPlaying: false,
  dialog: null,
  sceneNumber: 0,
}));

export function inspect(inspected: Inspected): void {
  useUi.setState({ inspected });
}

export function selectLayer(id: string): void {
  useUi.setState({ inspected: { kind: 'layer' }, currentLayer: id });
}

export function highlightGroup(key: string | null): void {
  useUi.setState({ highlightedGroup: key });
}

export function openDialog(dialog: string | null): void {
  // An export needs the picture to hold still.
  useUi.setState({ dialog, isPlaying: false });
}

/** Whether a layer is only the setting for others: outlines, or a mesh's labels as they first opened. */
function isBackdrop(layer: Layer): boolean {
  return layer.kind === 'mesh' && layer.cutPlanes.length + layer.explode === 0 && (layer.fades || (layer.d ?? 2) < 2);
}

export function resetUiFor(scene: Scene): void {
  const subject = scene.layers.findLast((layer) => layer.visible && !isBackdrop(layer));
  useUi.setState(({ sceneNumber }) => ({
    inspected: { kind: subject ? 'layer' : 'mesh' },
    currentLayer: subject?.id ?? null,
    highlightedGroup: null,
    isProbing: false,
    isPlaying: false,
    sceneNumber: sceneNumber + 1,
  }));
}
