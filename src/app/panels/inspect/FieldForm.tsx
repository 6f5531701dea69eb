import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { quoteName } from '../../../mesh/formula/rename.ts';
import type { FieldSummary } from '../../../workers/protocol.ts';
import { Button } from '../../controls/Button.tsx';
import { Facts, Row } from '../../controls/Row.tsx';
import { TextInput } from '../../controls/TextInput.tsx';
import { FieldScaleSection } from '../../layers/form/ScaleSection.tsx';
import { nameFault, removeField, renameField } from '../../scene/fieldActions.ts';
import { useScene } from '../../scene/store.ts';
import { formatWithin } from '../../text/numbers.ts';
import { fieldKindText } from '../FieldsPanel.tsx';

function factsOf(field: FieldSummary): [string, string][] {
  const { name, range, components } = field;
  const quoted = quoteName(name);
  const spellings =
    components.length > 1 ? [...components.map((part) => `${quoted}.${quoteName(part)}`), `norm(${quoted})`] : [quoted];
  const ends = [range.min, range.max].map((end) => formatWithin(end, range.max - range.min, 6));
  return [
    ['Kind', fieldKindText(field)],
    [components.length > 1 ? 'Magnitude' : 'Range', range.min <= range.max ? ends.join(' to ') : 'no data'],
    ['In formulas', spellings.join(', ')],
  ];
}

export function FieldForm({ field }: { field: FieldSummary }): ReactElement {
  const { name, error } = field;
  const isFormula = useScene((scene) => scene.fields.some((each) => each.name === name));
  return (
    <>
      <div className="form">
        {isFormula ? (
          <Row label="Name">
            <TextInput
              label="Field name"
              value={name}
              onCommit={(text) => nameFault(text.trim()) ?? renameField(name, text.trim())}
            />
            <Button label="Delete the field and its layers" icon={Trash2} onPress={() => removeField(name)} />
          </Row>
        ) : (
          <h3>{name}</h3>
        )}
        {error ? <p className="note error">{error}</p> : <Facts rows={factsOf(field)} />}
      </div>
      {!error && <FieldScaleSection field={field} />}
    </>
  );
}
