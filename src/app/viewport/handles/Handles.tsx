import type { ReactElement } from 'react';
import type { Figure } from '../../../figure/figure.ts';
import { planesOf } from '../../../scene/layers/models.ts';
import { updateLayer } from '../../studio/actions/edit.ts';
import { useCurrentLayer, useScene, useStudio, useUi } from '../../studio/hooks.ts';
import { LineHandles } from './LineHandles.tsx';
import { PlaneGizmo } from './PlaneGizmo.tsx';
import { PlaneToolMarks } from './PlaneToolMarks.tsx';

/** What can be dragged of the current layer: its planes and its line. They give way while a plane is being placed. */
export function Handles({ figure }: { figure: Figure }): ReactElement | null {
  const studio = useStudio();
  const layer = useCurrentLayer();
  const planes = useScene((scene) => scene.planes);
  const isShown = useUi((ui) => ui.showsHandles);
  const tool = useUi((ui) => ui.planeTool);
  if (tool) return <PlaneToolMarks tool={tool} figure={figure} />;
  if (!layer?.visible || !isShown) return null;
  return (
    <g>
      {planes
        .filter((plane) => planesOf(layer).includes(plane.id))
        .map((plane) => (
          <PlaneGizmo key={plane.id} plane={plane} figure={figure} />
        ))}
      {'line' in layer && layer.line && (
        <LineHandles
          figure={figure}
          line={layer.line}
          onChange={(line) => updateLayer(studio, layer, { line }, 'line')}
        />
      )}
    </g>
  );
}
