import { Camera, Info } from 'lucide-react';
import type { ReactElement } from 'react';
import { modelOf } from '../../scene/layers/models.ts';
import { Button } from '../controls/Button.tsx';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { useCurrentLayer, useStudio, useSummary, useUi } from '../studio/hooks.ts';
import { FieldForm } from './inspect/FieldForm.tsx';
import { GroupForm } from './inspect/GroupForm.tsx';
import { LayerForm } from './inspect/LayerForm.tsx';
import { MeshForm } from './inspect/MeshForm.tsx';
import { ViewForm } from './inspect/ViewForm.tsx';

/** The settings of whatever is selected; the mesh's own, when that is gone. */
function useForm(): { title: string; key: string; form: ReactElement } {
  const inspected = useUi((ui) => ui.inspected);
  const layer = useCurrentLayer();
  const { groups, fields } = useSummary();
  if (inspected.kind === 'layer' && layer)
    return { title: modelOf(layer).title, key: `layer ${layer.id}`, form: <LayerForm layer={layer} /> };
  if (inspected.kind === 'view') return { title: 'View', key: 'view', form: <ViewForm /> };
  const index = inspected.kind === 'group' ? groups.findIndex((group) => group.key === inspected.key) : -1;
  if (index >= 0) return { title: 'Label', key: `group ${groups[index].key}`, form: <GroupForm index={index} /> };
  const field = inspected.kind === 'field' && fields.find((each) => each.name === inspected.name);
  if (field) return { title: 'Field', key: `field ${field.name}`, form: <FieldForm field={field} /> };
  return { title: 'The mesh', key: 'mesh', form: <MeshForm /> };
}

export function Inspector(): ReactElement {
  const studio = useStudio();
  const { title, key, form } = useForm();
  const toggle = (kind: 'mesh' | 'view') => (): void => studio.ui.inspect({ kind: key === kind ? 'layer' : kind });
  return (
    <>
      <div className="pane-head">
        <h2>{title}</h2>
        <Button label="Mesh information" icon={Info} isPressed={key === 'mesh'} onPress={toggle('mesh')} />
        <Button label="View settings" icon={Camera} isPressed={key === 'view'} onPress={toggle('view')} />
      </div>
      <div key={key} className="pane-body">
        <ErrorBoundary name="form" retryOn={studio.history}>
          {form}
        </ErrorBoundary>
      </div>
    </>
  );
}
