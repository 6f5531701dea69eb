import { Lock, LockOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { COLOUR_MAPS } from '../../../../figure/colourScale.ts';
import { fieldScale } from '../../../../figure/fieldScale.ts';
import type { Layer, ScaleSettings } from '../../../../scene/schema.ts';
import { formatWithin } from '../../../../text/numbers.ts';
import type { FieldUse } from '../../../../workers/protocol.ts';
import { Button } from '../../../controls/Button.tsx';
import { Check, type Option, SelectRow } from '../../../controls/Choice.tsx';
import { NumberInput, NumberRow } from '../../../controls/NumberInput.tsx';
import { Hint, Row, Section } from '../../../controls/Row.tsx';
import { updateScale } from '../../../studio/actions/edit.ts';
import { useComputed, useResult, useScene, useStudio } from '../../../studio/hooks.ts';

const MAPS = Object.entries(COLOUR_MAPS).map(([map, { title }]) => [map, title] as Option<ScaleSettings['map']>);

/** The colour scale of a field, which all of its layers share. */
export function FieldScaleSection({ field }: { field: FieldUse }): ReactElement {
  const studio = useStudio();
  const scene = useScene((whole) => whole);
  const { results, summary } = useComputed((computed) => computed);
  const { settings, min, max, notice } = fieldScale(scene, results, field);
  const set = (change: Partial<ScaleSettings>): void => updateScale(studio, field.name, change);
  const isLocked = settings.min !== null || settings.max !== null;

  function setEnd(change: Pick<Partial<ScaleSettings>, 'min' | 'max'>): void {
    const next = { ...settings, ...change };
    if (next.min !== null && next.max !== null && next.min >= next.max)
      throw new Error('The minimum must be below the maximum.');
    set(change);
  }

  const toggle = (
    key: 'reversed' | 'logarithmic' | 'symmetric' | 'colorbar' | 'allSteps',
    label: string,
  ): ReactElement => <Check label={label} value={settings[key]} onChange={(value) => set({ [key]: value })} />;

  return (
    <Section title={`Colours of ${field.name}`} open>
      <SelectRow label="Colour map" value={settings.map} options={MAPS} onChange={(map) => set({ map })} />
      <Row label="Range">
        {(['min', 'max'] as const).map((end) => (
          <NumberInput
            key={end}
            label={end === 'min' ? 'Range minimum' : 'Range maximum'}
            value={settings[end]}
            span={max - min}
            placeholder={formatWithin({ min, max }[end], max - min, 4)}
            onChange={(value) => setEnd({ [end]: value })}
            onClear={() => set({ [end]: null })}
          />
        ))}
        <Button
          label={isLocked ? 'Let the range follow the field' : 'Lock the range'}
          icon={isLocked ? Lock : LockOpen}
          onPress={() => set(isLocked ? { min: null, max: null } : { min, max })}
        />
      </Row>
      <NumberRow
        label="Bands"
        value={settings.bands || null}
        isWhole
        min={0}
        max={256}
        placeholder="continuous"
        onChange={(bands) => set({ bands })}
        onClear={() => set({ bands: 0 })}
      />
      <div className="checks">
        {toggle('colorbar', 'Colorbar')}
        {toggle('reversed', 'Reversed')}
        {toggle('symmetric', 'Symmetric')}
        {toggle('logarithmic', 'Logarithmic')}
        {summary.times.length > 1 && toggle('allSteps', 'Over all steps')}
      </div>
      {notice && <Hint>{notice}</Hint>}
    </Section>
  );
}

export function ScaleSection({ layer }: { layer: Layer }): ReactElement | null {
  const field = useResult(layer)?.field;
  return field ? <FieldScaleSection field={field} /> : null;
}
