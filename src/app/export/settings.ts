import { useMemo } from 'react';
import { useStore } from 'zustand';
import { useScene, useStudio } from '../studio/hooks.ts';
import type { ExportSettings } from '../studio/Preferences.ts';
import type { Studio } from '../studio/studio.ts';

/** A scene that has its own page overrules the size that the browser remembers. */
export function exportSettings({ preferences, history }: Studio): ExportSettings {
  return { ...preferences.state.exporting, ...history.scene.page };
}

export function useExportSettings(): ExportSettings {
  const remembered = useStore(useStudio().preferences.store, ({ exporting }) => exporting);
  const page = useScene((scene) => scene.page);
  return useMemo(() => ({ ...remembered, ...page }), [remembered, page]);
}

export function changeSettings({ preferences, history }: Studio, change: Partial<ExportSettings>): void {
  const { format: _, ...ofPage } = change;
  preferences.changeExporting(change);
  history.edit((scene) => scene.page && Object.assign(scene.page, ofPage));
}
