import type { ReactElement } from 'react';
import { COLOUR_MAPS } from '../../../../figure/colourScale.ts';
import { fieldScale } from '../../../../figure/fieldScale.ts';
import type { Layer, ScaleSettings } from '../../../../scene/schema.ts';
import type { FieldUse } from '../../../../workers/protocol.ts';
import { Check, type Option, SelectRow } from '../../../controls/Choice.tsx';
import { NumberRow } from '../../../controls/NumberInput.tsx';
import { Hint, Section } from '../../../controls/Row.tsx';
import { updateScale } from '../../../studio/actions/edit.ts';
import { useComputed, useResult, useScene, useStudio } from '../../../studio/hooks.ts';
import { RangeRows } from '../../../viewport/ColorbarMenu.tsx';

const MAPS = Object.entries(COLOUR_MAPS).map(([map, { title }]) => [map, title] as Option<ScaleSettings['map']>);

/** The colour scale of a field, which all of its layers share. */
export function FieldScaleSection({ field }: { field: FieldUse }): ReactElement {
  const studio = useStudio();
  const scene = useScene((whole) => whole);
  const { results, summary } = useComputed((computed) => computed);
  const scale = fieldScale(scene, results, field);
  const { settings, notice } = scale;
  const isContinuous = !scale.categories;
  const set = (change: Partial<ScaleSettings>): void => updateScale(studio, field.name, change);
  const automatic = `Automatic${settings.map === 'automatic' ? `: ${COLOUR_MAPS[scale.map].title}` : ''}`;

  const toggle = (key: 'reversed' | 'logarithmic' | 'colorbar' | 'allSteps', label: string): ReactElement => (
    <Check label={label} value={settings[key]} onChange={(value) => set({ [key]: value })} />
  );

  return (
    <Section title={`Colours of ${field.name}`} open>
      <SelectRow
        label="Colour map"
        value={settings.map}
        options={[['automatic', automatic], ...MAPS]}
        onChange={(map) => set({ map })}
      />
      {isContinuous && <RangeRows scale={scale} />}
      {isContinuous && (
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
      )}
      <div className="checks">
        {toggle('colorbar', 'Colorbar')}
        {isContinuous && toggle('reversed', 'Reversed')}
        {isContinuous && (
          <Check
            label="Symmetric"
            value={scale.symmetric}
            onChange={(symmetric) => set({ symmetric, ...(!symmetric && { map: scale.map }) })}
          />
        )}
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
