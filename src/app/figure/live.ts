import { useSyncExternalStore } from 'react';
import { create } from 'zustand';
import { differsBeyondCamera } from '../engine/live.ts';
import { type Computed, getComputed, onComputed } from '../engine/results.ts';
import type { Scene } from '../scene/schema.ts';
import { getScene, useSceneStore } from '../scene/store.ts';
import { type Theme, useTheme } from '../shell/preferences.ts';
import { type Content, contentOf, type Figure, layOut } from './figure.ts';
import { PALETTES } from './palette.ts';
import type { Area } from './view.ts';

// The figure that the window shows, derived from the stores and rebuilt only as far as they have changed.

/** Until it is measured, what the default panels will leave: a canvas of the right size need not be made twice. */
export const useViewportSize = create<Area>(() => ({
  width: Math.max(240, innerWidth - 578),
  height: Math.max(100, innerHeight - 67),
}));

let last: { scene: Scene; computed: Computed; theme: Theme; size: Area; content: Content; figure: Figure } | undefined;

export function getFigure(): Figure {
  const scene = getScene();
  const computed = getComputed();
  const { theme } = useTheme.getState();
  const size = useViewportSize.getState();
  const kept =
    last?.computed === computed && last.theme === theme && !differsBeyondCamera(scene, last.scene) ? last : null;
  if (kept && kept.scene.camera === scene.camera && kept.size === size) return kept.figure;
  const content = kept?.content ?? contentOf(scene, computed.summary, computed.results, PALETTES[theme]);
  last = { scene, computed, theme, size, content, figure: layOut(content, scene.camera, size) };
  return last.figure;
}

function onFigureChange(listener: () => void): () => void {
  const stops = [useSceneStore, useTheme, useViewportSize].map((store) => store.subscribe(listener));
  stops.push(onComputed(listener));
  return () => {
    for (const stop of stops) stop();
  };
}

export function useFigure(): Figure {
  return useSyncExternalStore(onFigureChange, getFigure);
}
