import type { ReactElement } from 'react';
import type { Style } from '../../../../scene/layers/commonSchema.ts';
import type { Layer } from '../../../../scene/schema.ts';
import type { Colour, Paint } from '../../../../scene/values.ts';
import { CheckRow, type Option, Select, SelectRow } from '../../../controls/Choice.tsx';
import { NumberRow, SliderRow } from '../../../controls/NumberInput.tsx';
import { Row, Section } from '../../../controls/Row.tsx';
import { updateLayer } from '../../../studio/actions/edit.ts';
import { useStudio } from '../../../studio/hooks.ts';

type Styled = Extract<Layer, Style>;

const ONE_COLOUR = 'one';
type PaintSetting = 'colour' | 'edges' | 'boundsColour';
const FIRST_COLOUR: Record<PaintSetting, Colour> = { colour: '#d9d9d9', edges: '#808080', boundsColour: '#d62728' };

/** The colour of a layer's cells, their edges or their outlines. */
export function PaintRow({
  layer,
  setting,
  hasFaces,
}: {
  layer: Styled;
  setting: PaintSetting;
  hasFaces: boolean;
}): ReactElement {
  const studio = useStudio();
  const label = { edges: 'Edges', boundsColour: 'Outlines', colour: hasFaces ? 'Faces' : 'Colour' }[setting];
  const paint = (layer as Partial<Record<PaintSetting, Paint>>)[setting] ?? 'none';
  const hasField = 'field' in layer && layer.field !== null;
  const offers: [isOffered: boolean, Option<string>][] = [
    [hasFaces, ['none', 'None']],
    [hasField, ['field', hasFaces ? 'By value, interpolated' : 'By value']],
    [hasField && (hasFaces || layer.kind === 'scalar'), ['flat', 'By value, flat']],
    [true, ['label', 'By label']],
    [layer.kind === 'isolines', ['contrast', 'White or black, to suit']],
    [true, ['ink', 'Ink']],
    [true, ['#ffffff', 'White']],
    [true, [ONE_COLOUR, 'One colour']],
  ];
  const options = offers.filter(([isOffered]) => isOffered).map(([, option]) => option);
  const isOwnColour = paint.startsWith('#') && paint !== '#ffffff';
  const chosen = isOwnColour ? ONE_COLOUR : !hasField && (paint === 'field' || paint === 'flat') ? 'label' : paint;
  const change = (to: string, gesture?: string): void =>
    updateLayer(studio, layer, { [setting]: to as Paint }, gesture);
  return (
    <Row label={label}>
      <Select
        label={label}
        value={chosen}
        options={options}
        onChange={(to) => change(to === ONE_COLOUR ? (hasFaces ? FIRST_COLOUR[setting] : '#d62728') : to)}
      />
      {paint.startsWith('#') && (
        <input
          type="color"
          aria-label={`${label}: choose the colour`}
          value={paint}
          onChange={(event) => change(event.target.value, 'paint')}
        />
      )}
    </Row>
  );
}

/** The common colours of what a layer draws, in simplices of dimension `d`. */
export function PaintRows({ layer, d }: { layer: Styled; d: number }): ReactElement {
  return (
    <>
      <PaintRow layer={layer} setting="colour" hasFaces={d >= 2} />
      {d >= 2 && <PaintRow layer={layer} setting="edges" hasFaces />}
    </>
  );
}

/** The rarer settings of the same. */
export function StyleSection({ layer, d }: { layer: Styled; d: number }): ReactElement {
  const studio = useStudio();
  const set = (change: Partial<Style>, gesture?: string): void => updateLayer(studio, layer, change, gesture);
  return (
    <Section title="Appearance">
      <SliderRow
        label="Opacity"
        value={layer.opacity}
        min={0}
        max={1}
        onChange={(opacity, gesture) => set({ opacity }, gesture)}
      />
      {d >= 2 && (
        <SliderRow
          label="Edge opacity"
          value={layer.edgeOpacity}
          min={0}
          max={1}
          onChange={(edgeOpacity, gesture) => set({ edgeOpacity }, gesture)}
        />
      )}
      {d >= 1 && (
        <>
          <NumberRow
            label="Line width"
            value={layer.lineWidth}
            min={0.1}
            max={20}
            step={0.5}
            placeholder="automatic"
            onChange={(lineWidth) => set({ lineWidth })}
            onClear={() => set({ lineWidth: null })}
          />
          <SelectRow
            label="Line style"
            value={layer.lineStyle}
            options={[
              ['solid', 'Solid'],
              ['dashed', 'Dashed'],
              ['dotted', 'Dotted'],
              ['dashdot', 'Dash and dot'],
            ]}
            onChange={(lineStyle) => set({ lineStyle })}
          />
        </>
      )}
      {d === 0 && (
        <NumberRow
          label="Marker size"
          value={layer.markerSize}
          min={1}
          max={40}
          step={1}
          onChange={(markerSize) => set({ markerSize })}
        />
      )}
      {(layer.colour === 'label' || layer.edges === 'label') && (
        <CheckRow label="In the legend" value={layer.legend} onChange={(legend) => set({ legend })} />
      )}
      {'fades' in layer && d >= 2 && (
        <CheckRow
          label="Fade for slices"
          value={layer.fades}
          onChange={(fades) => updateLayer(studio, layer, { fades })}
        />
      )}
    </Section>
  );
}
