import type { ReactElement, ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { LAYER_COMMANDS } from '../commands/edit.ts';
import { entryOf } from '../commands/entries.ts';
import { commandOf } from '../commands/table.ts';
import { Deferred } from '../controls/Deferred.tsx';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import type { MenuEntry } from '../controls/Menu.tsx';
import { FieldsPanel } from '../panels/FieldsPanel.tsx';
import { Inspector } from '../panels/Inspector.tsx';
import { LayersPanel } from '../panels/LayersPanel.tsx';
import { LabelsPanel } from '../panels/labels/LabelsPanel.tsx';
import { TimeBar } from '../panels/TimeBar.tsx';
import { useHasScene, useStudio, useUi } from '../studio/hooks.ts';
import type { Studio } from '../studio/studio.ts';
import type { CanvasLoader } from '../viewport/CanvasLoader.ts';
import { Viewport } from '../viewport/Viewport.tsx';

/** What it holds starts afresh with each scene. */
function Pane({ name, children }: { name: string; children: ReactNode }): ReactElement {
  const studio = useStudio();
  const sceneNumber = useUi((ui) => ui.sceneNumber);
  const hasMesh = useHasScene();
  return (
    <section className="pane" aria-label={name}>
      <ErrorBoundary key={sceneNumber} name={`${name} panel`} retryOn={studio.history}>
        {hasMesh && <Deferred>{children}</Deferred>}
      </ErrorBoundary>
    </section>
  );
}

function layerEntries(studio: Studio): MenuEntry[] {
  return LAYER_COMMANDS.map((command) => entryOf(studio, command));
}

function viewEntries(studio: Studio): MenuEntry[] {
  return ['show-all', 'fit', 'axes'].map((id) => entryOf(studio, commandOf(id)));
}

interface WorkspaceProps {
  readonly hasMesh: boolean;
  readonly isShown: boolean;
  readonly canvases: CanvasLoader;
}

/** Its frame is laid out, unseen, before there is a mesh: doing so at the first picture would stall the window. */
export function Workspace({ hasMesh, isShown, canvases }: WorkspaceProps): ReactElement {
  const studio = useStudio();
  const columns = useDefaultLayout({ id: 'columns', storage: studio.preferences.storage });
  const rows = useDefaultLayout({ id: 'rows', storage: studio.preferences.storage });
  return (
    <main className={isShown ? 'workspace' : 'workspace unseen'} inert={!isShown}>
      <Group {...columns}>
        <Panel id="lists" defaultSize={288} minSize={200} maxSize="40%" groupResizeBehavior="preserve-pixel-size">
          <Group orientation="vertical" {...rows}>
            <Panel id="labels" defaultSize="46%" minSize={90}>
              <Pane name="Labels">
                <LabelsPanel />
              </Pane>
            </Panel>
            <Separator className="separator" aria-label="Resize the labels" />
            <Panel id="layers" defaultSize="28%" minSize={70}>
              <Pane name="Layers">
                <LayersPanel layerEntries={layerEntries} />
              </Pane>
            </Panel>
            <Separator className="separator" aria-label="Resize the fields" />
            <Panel id="fields" defaultSize="26%" minSize={70}>
              <Pane name="Fields">
                <FieldsPanel />
              </Pane>
            </Panel>
          </Group>
        </Panel>
        <Separator className="separator" aria-label="Resize the left panels" />
        <Panel id="picture" minSize={240}>
          <div className="picture">
            <ErrorBoundary name="picture" retryOn={studio.history}>
              {hasMesh && <Viewport canvases={canvases} viewEntries={viewEntries} />}
              {hasMesh && <TimeBar />}
            </ErrorBoundary>
          </div>
        </Panel>
        <Separator className="separator" aria-label="Resize the settings" />
        <Panel id="settings" defaultSize={288} minSize={240} maxSize="40%" groupResizeBehavior="preserve-pixel-size">
          <Pane name="Settings">
            <Inspector />
          </Pane>
        </Panel>
      </Group>
    </main>
  );
}
