import { type ComponentType, lazy, type ReactElement, Suspense } from 'react';
import { CloseDialogContext } from '../controls/Dialog.tsx';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { useStudio, useUi } from '../studio/hooks.ts';
import type { DialogName } from '../studio/Ui.ts';
import { Palette } from './Palette.tsx';
import { SaveDialog } from './SaveDialog.tsx';

const DIALOGS: Record<DialogName, ComponentType> = {
  // Not loaded on demand: saving must still work once the server has stopped.
  save: SaveDialog,
  // Nor is this: the keys that are typed while it loaded would be lost.
  palette: Palette,
  export: lazy(() => import('../export/ExportDialog.tsx')),
  'offline-page': lazy(() => import('./PageDialog.tsx')),
  recent: lazy(() => import('./RecentDialog.tsx')),
  hypercube: lazy(() => import('./HypercubeDialog.tsx')),
  gallery: lazy(() => import('../gallery/GalleryDialog.tsx')),
  help: lazy(() => import('./HelpSheet.tsx')),
};

/** Whichever dialog is open. */
export function OpenDialog(): ReactElement | null {
  const { ui, history } = useStudio();
  const name = useUi(({ dialog }) => dialog);
  if (!name) return null;
  const Shown = DIALOGS[name];
  return (
    <CloseDialogContext value={() => ui.openDialog(null)}>
      <ErrorBoundary key={name} name="dialog" retryOn={history}>
        <Suspense>
          <Shown />
        </Suspense>
      </ErrorBoundary>
    </CloseDialogContext>
  );
}
