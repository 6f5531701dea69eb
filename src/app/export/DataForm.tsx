import { type ReactElement, useRef, useState } from 'react';
import { parseLabelList } from '../../mesh/model/lists.ts';
import type { DataOrder } from '../../workers/exports.ts';
import { type Option, SelectRow } from '../controls/Choice.tsx';
import { Hint, Row } from '../controls/Row.tsx';
import { useSummary } from '../engine/results.ts';
import { dimensionTitle } from '../layers/wording.ts';
import type { Layer } from '../scene/schema.ts';
import { useScene } from '../scene/store.ts';
import { Actions } from './Actions.tsx';
import { layerTitle, saveData, saveLayer } from './data.ts';

type Format = DataOrder['format'];

const ABOUT: Record<Format, string> = {
  vtu: 'A VTK unstructured grid, for ParaView. It holds the labels, the file’s fields and your formulas, at the step on show.',
  msh: 'Gmsh’s MSH 4.1. It holds the labels with their names, the file’s fields, and your formulas at the step on show.',
  csv: 'A row for each point of the isolines or of a plot over a line, in full precision.',
};

const LAYER_KINDS: Record<Format, readonly Layer['kind'][]> = {
  vtu: ['slice', 'isosurface'],
  msh: ['slice', 'isosurface'],
  csv: ['isolines', 'profile'],
};

const MESH_PARTS: Option<string>[] = [
  ['whole', 'The whole mesh'],
  ['shown', 'The labels shown'],
  ['typed', 'Typed labels'],
];

/** The choice of what goes into a file of data. */
export function DataForm({ format }: { format: Format }): ReactElement {
  const summary = useSummary();
  const hidden = useScene((scene) => scene.hidden);
  const layers = useScene((scene) => scene.layers).filter((layer) => LAYER_KINDS[format].includes(layer.kind));
  const options = [
    ...(format === 'csv' ? [] : MESH_PARTS),
    ...layers.map((layer): Option<string> => [`layer ${layer.id}`, layerTitle(layer)]),
  ];
  const [wanted, setWanted] = useState('');
  const [d, setD] = useState(summary.d);
  const list = useRef<HTMLInputElement>(null);
  const choice = (options.find(([value]) => value === wanted) ?? options[0])?.[0];
  const dimensions = [...new Set(summary.groups.map((group) => group.d))];

  async function save(): Promise<void> {
    const layer = layers.find((each) => `layer ${each.id}` === choice);
    if (layer) return saveLayer(layer, format);
    if (choice === 'whole') return saveData({ format, groups: null });
    const typed = list.current?.value.trim() ?? '';
    const isListed = typed ? parseLabelList(typed) : (): boolean => true;
    const left = new Set(hidden);
    const groups = summary.groups
      .filter((group) => (choice === 'shown' ? !left.has(group.key) : group.d === d && isListed(group.label)))
      .map((group) => group.key);
    return saveData({ format, groups }, `labels ${typed}`);
  }

  return (
    <>
      <div className="export-preview">
        <p>{options.length > 0 ? ABOUT[format] : 'Add isolines or a plot over a line, to save their points as CSV.'}</p>
      </div>
      <div className="form">
        {choice && (
          <SelectRow label="Contents" value={choice} options={options} onChange={(value) => setWanted(value)} />
        )}
        {choice === 'typed' && (
          <>
            <SelectRow
              label="Dimension"
              value={d}
              options={dimensions.map((each) => [each, dimensionTitle(summary, each)])}
              onChange={(value) => setD(value)}
            />
            <Row label="Labels">
              <input ref={list} type="text" aria-label="Labels" placeholder="all, or 1:2:7, 20" spellCheck={false} />
            </Row>
          </>
        )}
        {choice === 'shown' && <Hint>Those that are ticked in the label tree, of every dimension.</Hint>}
      </div>
      <Actions key={format} actions={[{ title: `Save ${format.toUpperCase()}`, run: save }]} isDisabled={!choice} />
    </>
  );
}
