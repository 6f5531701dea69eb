import type { ReactElement, ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { FieldsPanel } from '../panels/FieldsPanel.tsx';
import { Inspector } from '../panels/Inspector.tsx';
import { LayersPanel } from '../panels/LayersPanel.tsx';
import { LabelsPanel } from '../panels/labels/LabelsPanel.tsx';
import { TimeBar } from '../panels/TimeBar.tsx';
import { useSceneStore } from '../scene/store.ts';
import { Viewport } from '../viewport/Viewport.tsx';
import { Deferred } from './Deferred.tsx';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { preferences } from './preferences.ts';
import { useUi } from './uiStore.ts';

/** What it holds starts afresh with each scene. */
function Pane({ name, children }: { name: string; children: ReactNode }): ReactElement {
  const sceneNumber = useUi((ui) => ui.sceneNumber);
  const hasMesh = useSceneStore(({ scene }) => scene !== null);
  return (
    <section className="pane" aria-label={name}>
      <ErrorBoundary key={sceneNumber} name={`${name} panel`}>
        {hasMesh && <Deferred>{children}</Deferred>}
      </ErrorBoundary>
    </section>
  );
}

/** Its frame is laid out, unseen, before there is a mesh: doing so at the first picture would stall the window. */
export function Workspace({ hasMesh, isShown }: { hasMesh: boolean; isShown: boolean }): ReactElement {
  const columns = useDefaultLayout({ id: 'columns', storage: preferences });
  const rows = useDefaultLayout({ id: 'rows', storage: preferences });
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
                <LayersPanel />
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
            <ErrorBoundary name="picture">
              {hasMesh && <Viewport />}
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
