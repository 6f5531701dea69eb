import type { ReactElement } from 'react';
import { axisGrid } from '../../figure/overlay/axes.ts';
import { foreground, textStyle } from '../../figure/overlay/foreground.ts';
import { useFigure } from '../studio/hooks.ts';
import { ChartReadout } from './ChartReadout.tsx';
import { ColorbarControls } from './ColorbarControls.tsx';
import { Handles } from './handles/Handles.tsx';
import { MarkupView } from './MarkupView.tsx';
import { Notes } from './Notes.tsx';
import { StretchOffer } from './StretchOffer.tsx';
import { useSeenLegend } from './seenLegend.ts';
import { Triad } from './Triad.tsx';
import { useVisibleLineLabels } from './visibleLabels.ts';

export function Behind(): ReactElement {
  const figure = useFigure();
  return (
    <svg className="overlay" aria-hidden="true">
      <MarkupView markup={figure.axes && axisGrid(figure)} />
    </svg>
  );
}

export function InFront(): ReactElement {
  const figure = useFigure();
  const lineLabels = useVisibleLineLabels(figure);
  const { figure: listed, isPending } = useSeenLegend(figure);
  return (
    <>
      <svg className="overlay" role="group" aria-label="Keys, values and handles" aria-busy={isPending}>
        <Handles figure={figure} />
        <g {...textStyle(figure)}>
          <MarkupView markup={foreground(listed, lineLabels, { keys: true, charts: true })} />
          <ColorbarControls figure={listed} />
          <Notes figure={figure} />
          <ChartReadout figure={figure} />
        </g>
        {!figure.axes && <Triad figure={figure} />}
      </svg>
      <StretchOffer />
    </>
  );
}
