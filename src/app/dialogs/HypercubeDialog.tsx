import { type ReactElement, useState } from 'react';
import { hypercubeSize } from '../../mesh/derive/hypercubeSize.ts';
import { formatCount } from '../../text/numbers.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { NumberInput, NumberRow } from '../controls/NumberInput.tsx';
import { Hint, Row } from '../controls/Row.tsx';
import { TextInput } from '../controls/TextInput.tsx';
import { useStudio } from '../studio/hooks.ts';
import { openHypercube } from '../studio/opening/openHypercube.ts';

interface AxisSettings {
  readonly cells: number;
  readonly from: number;
  readonly to: number;
  readonly formula: string;
}

const MOST_DIMENSIONS = 10;

/** Few enough cells that every dimension opens at once. */
function defaultAxes(dim: number): AxisSettings[] {
  return Array(dim).fill({ cells: [20, 12, 6, 4, 3, 2][dim - 1] ?? 1, from: 0, to: 1, formula: '' });
}

export default function HypercubeDialog(): ReactElement {
  const studio = useStudio();
  const [axes, setAxes] = useState(defaultAxes(3));
  const names = axes.map((_, index) => (axes.length > 3 ? `x${index + 1}` : 'xyz'[index]));
  const cells = axes.map((axis) => axis.cells);
  const size = hypercubeSize(cells);
  const backwards = axes.findIndex(({ from, to }) => from >= to);
  const refusal =
    size.refusal ?? (backwards < 0 ? null : `${names[backwards]} must run from a smaller to a larger value.`);

  function create(): void {
    const mapping = axes.some((axis) => axis.formula) ? axes.map((axis, index) => axis.formula || names[index]) : [];
    studio.ui.openDialog(null);
    void openHypercube(studio, { kind: 'hypercube', cells, box: axes.map(({ from, to }) => [from, to]) }, { mapping });
  }

  return (
    <Dialog
      title="New hypercube"
      width={520}
      actions={
        <Button look="primary" isDisabled={refusal !== null} onPress={create}>
          Create
        </Button>
      }
    >
      <div className="form hypercube">
        <NumberRow
          label="Dimension"
          value={axes.length}
          isWhole
          min={1}
          max={MOST_DIMENSIONS}
          onChange={(dim) => setAxes(defaultAxes(dim))}
        />
        <Row label="">
          {['Cells', 'From', 'To', 'Mapped to'].map((head) => (
            <small key={head}>{head}</small>
          ))}
        </Row>
        {axes.map((axis, index) => {
          const name = names[index];
          const set = (change: Partial<AxisSettings>): void => setAxes(axes.with(index, { ...axis, ...change }));
          return (
            <Row key={name} label={name}>
              <NumberInput
                label={`Cells along ${name}`}
                value={axis.cells}
                isWhole
                min={1}
                onChange={(count) => set({ cells: count })}
              />
              <NumberInput label={`${name} from`} value={axis.from} onChange={(from) => set({ from })} />
              <NumberInput label={`${name} to`} value={axis.to} onChange={(to) => set({ to })} />
              <TextInput
                label={`${name} mapped to`}
                isCode
                value={axis.formula}
                placeholder={name}
                onCommit={(formula) => set({ formula: formula.trim() })}
              />
            </Row>
          );
        })}
        {refusal ? (
          <p className="note error" role="alert">
            {refusal}
          </p>
        ) : (
          <Hint>
            {formatCount(size.vertices)} vertices and {formatCount(size.simplices)} simplices, with every face labelled.
            {axes.length > 3 && ' You will see its 3D section, with a slider for each further coordinate.'}
          </Hint>
        )}
      </div>
    </Dialog>
  );
}
