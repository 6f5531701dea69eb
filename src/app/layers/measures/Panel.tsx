import { LocateFixed } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Statistics } from '../../../mesh/analysis/statistics.ts';
import { groupTitle, measureName } from '../../../mesh/model/names.ts';
import { Button } from '../../controls/Button.tsx';
import { Hint, Row, Section } from '../../controls/Row.tsx';
import { reportOf, useResult, useSummary } from '../../engine/results.ts';
import { lookAt } from '../../scene/cameraActions.ts';
import type { LayerOf } from '../../scene/schema.ts';
import { formatCount, formatNumber } from '../../text/numbers.ts';
import { FieldRow } from '../form/FieldRow.tsx';
import { PlaceRows } from '../form/PlaceRows.tsx';
import { PlaneSection } from '../form/PlaneSection.tsx';
import type { PanelProps } from '../kind.ts';

const MOST_LISTED = 60;

function Figures({ title, d, of, open }: { title: string; d: number; of: Statistics; open: boolean }): ReactElement {
  const figure = (label: string, value: number | null | undefined): ReactElement => (
    <output aria-label={`${label} of ${title}`}>{formatNumber(value ?? NaN, 8)}</output>
  );
  const size = measureName(d).replace(/^./, (letter) => letter.toUpperCase());
  return (
    <Section title={title} open={open}>
      <div className="figures">
        <Row label={size}>{figure(size, of.measure)}</Row>
        <Row label="Integral">{figure('Integral', of.mean === null ? null : of.integral)}</Row>
        <Row label="Mean">{figure('Mean', of.mean)}</Row>
        {(
          [
            ['Minimum', of.min],
            ['Maximum', of.max],
          ] as const
        ).map(([label, extreme]) => (
          <Row key={label} label={label}>
            {figure(label, extreme?.value)}
            {extreme && (
              <Button
                label={`Go to the ${label.toLowerCase()} of ${title}`}
                icon={LocateFixed}
                onPress={() => lookAt(extreme.position)}
              />
            )}
          </Row>
        ))}
      </div>
      {of.mean !== null && of.measureWithData < of.measure * (1 - 1e-12) && (
        <Hint>
          Only {formatNumber(of.measureWithData)} of this {measureName(d)} has data, and only that is counted.
        </Hint>
      )}
    </Section>
  );
}

export function MeasuresPanel({ layer, set }: PanelProps<LayerOf<'measures'>>): ReactElement {
  const summary = useSummary();
  const report = reportOf(useResult(layer), 'measures');
  const groups = report && report.byGroup.length > 1 ? report.byGroup : [];
  return (
    <>
      <div className="form">
        <FieldRow value={layer.field} onChange={(field) => set({ field })} />
        <PlaceRows layer={layer} />
      </div>
      {report && (
        <Figures title={layer.plane ? 'The slice' : 'All chosen labels'} d={report.d} of={report.total} open />
      )}
      {groups.slice(0, MOST_LISTED).map(([index, statistics]) => {
        const group = summary.groups[index];
        return (
          <Figures
            key={group.key}
            title={groupTitle(summary.d, group)}
            d={group.d}
            of={statistics}
            open={groups.length <= 4}
          />
        );
      })}
      {groups.length > MOST_LISTED && (
        <div className="form">
          <Hint>{formatCount(groups.length - MOST_LISTED)} more: type their labels above to see them.</Hint>
        </div>
      )}
      <PlaneSection id={layer.plane} />
    </>
  );
}
