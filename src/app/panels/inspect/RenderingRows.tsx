import type { ReactElement } from 'react';
import { isFlatPicture } from '../../../figure/items.ts';
import { mainView } from '../../../scene/lookup.ts';
import type { Rendering } from '../../../scene/rendering.ts';
import { CheckRow } from '../../controls/Choice.tsx';
import { updateView } from '../../studio/actions/edit.ts';
import { useComputed, useScene, useStudio } from '../../studio/hooks.ts';

export function RenderingRows(): ReactElement {
  const studio = useStudio();
  const view = useScene(mainView);
  const isFlat = useComputed(({ summary }) => isFlatPicture(summary));
  const row = (setting: keyof Rendering, label: string): ReactElement => (
    <CheckRow label={label} value={view[setting]} onChange={(isOn) => updateView(studio, { [setting]: isOn })} />
  );
  return (
    <>
      {!isFlat && row('smooth', 'Smooth shading')}
      {!isFlat && row('outlines', 'Silhouettes and creases')}
      {!isFlat && row('contactShading', 'Contact shading')}
      {row('edgeTone', 'Darken crowded edges')}
    </>
  );
}
