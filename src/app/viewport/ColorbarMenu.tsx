import { Lock, LockOpen } from 'lucide-react';
import type { ReactElement, RefObject } from 'react';
import { Dialog, Popover } from 'react-aria-components';
import { COLOUR_MAPS, type ColourMap, type Scale } from '../../figure/colourScale.ts';
import { printedEnds } from '../../mesh/analysis/spread.ts';
import { spreadSlot } from '../../scene/jobs.ts';
import { reportOf } from '../../scene/results.ts';
import { formatWithin } from '../../text/numbers.ts';
import { Button } from '../controls/Button.tsx';
import { NumberInput } from '../controls/NumberInput.tsx';
import { Row } from '../controls/Row.tsx';
import { updateScale } from '../studio/actions/edit.ts';
import { rangeFromShown, rangeWithoutOutliers, setEnd } from '../studio/actions/scales.ts';
import { useComputed, useStudio } from '../studio/hooks.ts';

function gradientCss(map: ColourMap): string {
  return `linear-gradient(to right, ${Array.from({ length: 17 }, (_, i) => COLOUR_MAPS[map].at(i / 16)).join(', ')})`;
}

/** The two ends of a scale's range, to type, and the ranges that take one click. */
export function RangeRows({ scale }: { scale: Scale }): ReactElement {
  const studio = useStudio();
  const { field, settings, min, max } = scale;
  const isLocked = settings.min !== null || settings.max !== null;
  const shown = printedEnds({ min, max, minPositive: scale.logarithmic ? min : Infinity });
  return (
    <>
      <Row label="Range">
        {(['min', 'max'] as const).map((end, index) => (
          <NumberInput
            key={end}
            label={end === 'min' ? 'Range minimum' : 'Range maximum'}
            value={settings[end]}
            span={max - min}
            placeholder={formatWithin(shown[index], max - min, 4)}
            onChange={(value) => setEnd(studio, scale, end, value)}
            onClear={() => setEnd(studio, scale, end, null)}
          />
        ))}
        <Button
          label={isLocked ? 'Let the range follow the field' : 'Lock the range'}
          icon={isLocked ? Lock : LockOpen}
          onPress={() => updateScale(studio, field, isLocked ? { min: null, max: null } : { min, max })}
        />
      </Row>
      <div className="range-choices">
        <Button hint="The range of what is drawn now" onPress={() => rangeFromShown(studio, scale)}>
          Fit to what is shown
        </Button>
        <Button
          hint="Without the lowest and highest 2 % of the values"
          onPress={() => rangeWithoutOutliers(studio, scale)}
        >
          No outliers
        </Button>
      </div>
    </>
  );
}

interface ColorbarMenuProps {
  readonly scale: Scale;
  readonly anchor: RefObject<Element | null>;
  onClose(): void;
}

/** What a click on a colorbar opens: the colour maps, and the range. */
export function ColorbarMenu({ scale, anchor, onClose }: ColorbarMenuProps): ReactElement {
  const studio = useStudio();
  const hasCategories = useComputed(
    ({ results }) => !!reportOf(results.get(spreadSlot(scale.field)), 'spread')?.categories,
  );
  const maps = (Object.keys(COLOUR_MAPS) as ColourMap[]).filter((map) => map !== 'categories' || hasCategories);
  return (
    <Popover className="popover" triggerRef={anchor} isOpen onOpenChange={onClose} placement="left" offset={8}>
      <Dialog className="colorbar-menu form" aria-label={`Colours of ${scale.field}`}>
        {maps.map((map) => (
          <button
            key={map}
            type="button"
            className="button quiet map-choice"
            aria-pressed={map === scale.map}
            onClick={() => updateScale(studio, scale.field, { map })}
          >
            <span style={{ background: gradientCss(map) }} />
            {COLOUR_MAPS[map].title}
          </button>
        ))}
        {!scale.categories && <RangeRows scale={scale} />}
      </Dialog>
    </Popover>
  );
}
