import { type ReactElement, useState } from 'react';
import { SelectRow } from '../../controls/Choice.tsx';
import { labelBy } from '../../studio/actions/groups.ts';
import { useStudio, useSummary } from '../../studio/hooks.ts';
import { LabelTree } from './LabelTree.tsx';

export function LabelsPanel(): ReactElement {
  const studio = useStudio();
  const [filter, setFilter] = useState('');
  const { labelling, labellings } = useSummary();
  return (
    <>
      <div className="pane-head">
        <h2>Labels</h2>
        <input
          type="search"
          aria-label="Filter labels"
          placeholder="Filter: name, 20, 1:8"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
      </div>
      {labellings.length > 1 && (
        <div className="form">
          <SelectRow
            label="Label by"
            value={labelling}
            options={labellings.map((name) => [name, name])}
            onChange={(name) => labelBy(studio, name)}
          />
        </div>
      )}
      <LabelTree filter={filter} />
    </>
  );
}
