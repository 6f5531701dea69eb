import { type ReactElement, useDeferredValue, useEffect } from 'react';
import { FileInput } from '../commands/FileInput.tsx';
import { ContextMenuHost } from '../controls/ContextMenu.tsx';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { AttemptContext } from '../controls/Menu.tsx';
import { OpenDialog } from '../dialogs/OpenDialog.tsx';
import { type PageStorage, PageStorageContext } from '../storage/start.ts';
import { StudioContext, useHasScene, useStudio } from '../studio/hooks.ts';
import type { Studio } from '../studio/studio.ts';
import type { CanvasLoader } from '../viewport/CanvasLoader.ts';
import { DropTarget } from './DropTarget.tsx';
import { MessageStack } from './MessageStack.tsx';
import { StatusBar } from './StatusBar.tsx';
import { Toolbar } from './Toolbar.tsx';
import { Welcome } from './Welcome.tsx';
import { Workspace } from './Workspace.tsx';

function Layout({ canvases }: { canvases: CanvasLoader }): ReactElement {
  const { history } = useStudio();
  const hasMesh = useHasScene();
  // The picture is drawn first. The panels around it follow in a render that can be interrupted.
  const hasMeshLater = useDeferredValue(hasMesh);
  useEffect(() => canvases.loadSoon(), [canvases]);
  return (
    <>
      <Toolbar hasMesh={hasMeshLater} />
      {!hasMeshLater && <Welcome />}
      <Workspace hasMesh={hasMesh} isShown={hasMeshLater} canvases={canvases} />
      <ErrorBoundary name="status bar" retryOn={history}>
        {hasMeshLater && <StatusBar />}
      </ErrorBoundary>
      <MessageStack />
      <OpenDialog />
      <DropTarget />
      <FileInput />
    </>
  );
}

interface AppProps {
  readonly studio: Studio;
  readonly storage: PageStorage;
  readonly canvases: CanvasLoader;
}

export function App({ studio, storage, canvases }: AppProps): ReactElement {
  return (
    <StudioContext value={studio}>
      <PageStorageContext value={storage}>
        <AttemptContext value={studio.messages.attempt}>
          <ContextMenuHost>
            <Layout canvases={canvases} />
          </ContextMenuHost>
        </AttemptContext>
      </PageStorageContext>
    </StudioContext>
  );
}
