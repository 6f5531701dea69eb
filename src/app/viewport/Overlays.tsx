import type { ReactElement } from 'react';
import { axisGrid } from '../../figure/overlay/axes.ts';
import { foreground, textStyle } from '../../figure/overlay/foreground.ts';
import { useFigure } from '../studio/hooks.ts';
import { ChartReadout } from './ChartReadout.tsx';
import { Handles } from './handles/Handles.tsx';
import { MarkupView } from './MarkupView.tsx';
import { Notes } from './Notes.tsx';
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
  return (
    <svg className="overlay" role="group" aria-label="Keys, values and handles">
      <Handles figure={figure} />
      <g {...textStyle(figure)}>
        <MarkupView markup={foreground(figure, lineLabels, { keys: true, charts: true })} />
        <Notes figure={figure} />
        <ChartReadout figure={figure} />
      </g>
      {!figure.axes && <Triad figure={figure} />}
    </svg>
  );
}
