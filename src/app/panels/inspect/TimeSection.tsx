import type { ReactElement } from 'react';
import { retime } from '../../../scene/edits/time.ts';
import type { SceneMesh } from '../../../scene/schema.ts';
import { Button } from '../../controls/Button.tsx';
import { SelectRow } from '../../controls/Choice.tsx';
import { NumberRow } from '../../controls/NumberInput.tsx';
import { Hint, Row, Section } from '../../controls/Row.tsx';
import { edit } from '../../studio/actions/edit.ts';
import { useSceneMesh, useStudio, useSummary } from '../../studio/hooks.ts';

/** Lets the user correct how the files of a series were understood. A single mesh has no such section. */
export function TimeSection(): ReactElement | null {
  const studio = useStudio();
  const { times, numbers } = useSummary();
  const timing = useSceneMesh((mesh) => mesh.timing);
  if (times.length < 2 && !numbers) return null;
  const gap = Number((times[1] - times[0]).toPrecision(12));
  const isEven = times.every((time, i) => Math.abs(time - times[0] - i * gap) <= 1e-6 * gap);
  const shown = timing ?? { start: times[0], step: gap };
  function setTiming(to: SceneMesh['timing']): void {
    edit(studio, (scene, summary) => retime(scene, summary, { timing: to }));
  }

  function setNumbers(to: SceneMesh['numbers']): void {
    // The message on how the names were understood no longer holds.
    studio.messages.clear();
    edit(studio, (scene, summary) => retime(scene, summary, { numbers: to }));
  }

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
