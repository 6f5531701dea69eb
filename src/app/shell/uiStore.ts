import { create } from 'zustand';
import type { Scene } from '../scene/schema.ts';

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

export function resetUiFor(scene: Scene): void {
  const coloured = scene.layers.findLast((layer) => layer.visible && 'field' in layer && layer.field);
  useUi.setState(({ sceneNumber }) => ({
    inspected: { kind: coloured ? 'layer' : 'mesh' },
    currentLayer: coloured?.id ?? null,
    highlightedGroup: null,
    isProbing: false,
    isPlaying: false,
    sceneNumber: sceneNumber + 1,
  }));
}
