import type { ReactElement } from 'react';
import { Button } from '../../controls/Button.tsx';
import { SelectRow } from '../../controls/Choice.tsx';
import { NumberRow } from '../../controls/NumberInput.tsx';
import { Hint, Row, Section } from '../../controls/Row.tsx';
import { useSummary } from '../../engine/results.ts';
import type { Scene } from '../../scene/schema.ts';
import { edit, useScene } from '../../scene/store.ts';
import { clearMessages } from '../../shell/messages.ts';

function setTiming(timing: Scene['timing']): void {
  edit((scene) => Object.assign(scene, { timing }));
}

function setNumbers(numbers: Scene['numbers']): void {
  // The message on how the names were understood no longer holds.
  clearMessages();
  edit((scene) => Object.assign(scene, { numbers }));
}

/** Lets the user correct how the files of a series were understood. A single mesh has no such section. */
export function TimeSection(): ReactElement | null {
  const { times, numbers } = useSummary();
  const timing = useScene((scene) => scene.timing);
  if (times.length < 2 && !numbers) return null;
  const gap = Number((times[1] - times[0]).toPrecision(12));
  const isEven = times.every((time, i) => Math.abs(time - times[0] - i * gap) <= 1e-6 * gap);
  const shown = timing ?? { start: times[0], step: gap };
  function setStep(step: number): void {
    if (step <= 0) throw new Error('Type a number above zero.');
    setTiming({ ...shown, step });
  }
  return (
    <Section title="Time" open>
      {numbers && (
        <SelectRow
          label="File number"
          value={numbers}
          options={[
            ['steps', 'Counts time steps'],
            ['pieces', 'Counts pieces'],
          ]}
          onChange={setNumbers}
        />
      )}
      {times.length > 1 && (
        <>
          <NumberRow label="First time" value={shown.start} onChange={(start) => setTiming({ ...shown, start })} />
          <NumberRow
            label="Time step"
            value={timing || isEven ? shown.step : null}
            placeholder="uneven"
            onChange={setStep}
          />
          {timing ? (
            <Row label="">
              <Button onPress={() => setTiming(null)}>Use the files' times</Button>
            </Row>
          ) : (
            <Hint>Type either to time the steps yourself.</Hint>
          )}
        </>
      )}
    </Section>
  );
}
