import { type ReactElement, useEffect } from 'react';
import { isSurfaceInSpace } from '../../../mesh/analysis/projectedLine.ts';
import type { LayerOf } from '../../../scene/schema.ts';
import { Check, type Option, SelectRow } from '../../controls/Choice.tsx';
import { Hint } from '../../controls/Row.tsx';
import { keepChosenLine } from '../../studio/actions/plots.ts';
import { useResult, useStudio, useSummary } from '../../studio/hooks.ts';
import type { PanelProps } from './panelProps.ts';
import { FieldRow, OptionalFieldRow } from './rows/FieldRow.tsx';
import { LineRows } from './rows/LineRows.tsx';
import { SaveCsvRow } from './rows/SaveCsvRow.tsx';

/** As many as a chart can tell apart. */
const MOST_CURVES = 12;

const PROJECTIONS: readonly Option<LayerOf<'profile'>['projectAlong']>[] = [
  [null, 'No, keep it straight'],
  ['x', 'Onto the surface, along x'],
  ['y', 'Onto the surface, along y'],
  ['z', 'Onto the surface, along z'],
];

export function ProfilePanel({ layer, set }: PanelProps<LayerOf<'profile'>>): ReactElement {
  const studio = useStudio();
  const summary = useSummary();
  const { id, line, moreFields } = layer;
  const hasLineToKeep = useResult(layer) && !line;
  useEffect(() => {
    if (hasLineToKeep) keepChosenLine(studio, id);
  });
  return (
    <div className="form">
      <FieldRow value={layer.field} onChange={(field) => set({ field })} />
      {[...moreFields, null].slice(0, MOST_CURVES - 1).map((field, index) => (
        <OptionalFieldRow
          // biome-ignore lint/suspicious/noArrayIndexKey: curves are known by their number
          key={index}
          label={`Field ${index + 2}`}
          value={field}
          onChange={(to) => set({ moreFields: moreFields.toSpliced(index, 1, ...(to === null ? [] : [to])) })}
        />
      ))}
      <div className="checks">
        <Check label="Log values" value={layer.logValues} onChange={(logValues) => set({ logValues })} />
        <Check label="Log distance" value={layer.logDistance} onChange={(logDistance) => set({ logDistance })} />
      </div>
      {line && isSurfaceInSpace(summary) && (
        <SelectRow
          label="Project"
          value={layer.projectAlong}
          options={PROJECTIONS}
          onChange={(projectAlong) => set({ projectAlong })}
        />
      )}
      {line && <LineRows line={line} onChange={(to) => set({ line: to })} />}
      <Hint>Drag the ends A and B in the picture, or type them. Point at the chart to read it.</Hint>
      <SaveCsvRow layer={layer} />
    </div>
  );
}
