import { type ReactElement, Suspense, useDeferredValue, useEffect } from 'react';
import { MeshWorker } from '../../workers/client.ts';
import { commandOf } from '../commands/table.ts';
import { ContextMenu } from '../controls/ContextMenu.tsx';
import { useLoading } from '../engine/load.ts';
import { DropTarget } from '../files/DropTarget.tsx';
import { FileInput } from '../files/FileInput.tsx';
import { useSceneStore } from '../scene/store.ts';
import { prepareDrawingSoon } from '../viewport/DrawingHost.tsx';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { MessageStack } from './MessageStack.tsx';
import { StatusBar } from './StatusBar.tsx';
import { Toolbar } from './Toolbar.tsx';
import { useUi } from './uiStore.ts';
import { Welcome } from './Welcome.tsx';
import { Workspace } from './Workspace.tsx';

function OpenDialog(): ReactElement | null {
  const id = useUi((ui) => ui.dialog);
  const Dialog = id && commandOf(id).Dialog;
  if (!Dialog) return null;
  return (
    <ErrorBoundary key={id} name="dialog">
      <Suspense>
        <Dialog />
      </Suspense>
    </ErrorBoundary>
  );
}

/** A drop is always preceded by a pointer, a key or a drag; a mere visit downloads no worker. */
function startWorkerAtFirstSignOfUse(): void {
  const start = (): unknown =>
    useSceneStore.getState().scene ?? useLoading.getState().loading ?? MeshWorker.startSpare();
  for (const type of ['pointermove', 'keydown', 'dragenter']) window.addEventListener(type, start, { once: true });
}

export function App(): ReactElement {
  const hasMesh = useSceneStore(({ scene }) => scene !== null);
  // The picture comes first; what surrounds it follows in slices that keep the window live.
  const hasMeshLater = useDeferredValue(hasMesh);
  useEffect(prepareDrawingSoon, []);
  useEffect(startWorkerAtFirstSignOfUse, []);
  return (
    <>
      <Toolbar hasMesh={hasMeshLater} />
      {!hasMeshLater && <Welcome />}
      <Workspace hasMesh={hasMesh} isShown={hasMeshLater} />
      <ErrorBoundary name="status bar">{hasMeshLater && <StatusBar />}</ErrorBoundary>
      <MessageStack />
      <OpenDialog />
      <ContextMenu />
      <DropTarget />
      <FileInput />
    </>
  );
}
