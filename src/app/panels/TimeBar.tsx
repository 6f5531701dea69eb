import { Clock, Pause, Play } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { stepOf } from '../../scene/edits/time.ts';
import { formatNumber } from '../../text/numbers.ts';
import { Button } from '../controls/Button.tsx';
import { SliderRow } from '../controls/NumberInput.tsx';
import { updateMesh } from '../studio/actions/edit.ts';
import { goToStep, playSteps, togglePlaying } from '../studio/actions/time.ts';
import { useScene, useSceneMesh, useStudio, useSummary, useUi } from '../studio/hooks.ts';

/** Sliders for the dimensions that the picture does not show: time, and the coordinates beyond the third. */
export function TimeBar(): ReactElement {
  const studio = useStudio();
  const summary = useSummary();
  const { times, sections } = summary;
  const step = useScene((scene) => stepOf(scene, summary));
  const chosen = useSceneMesh((mesh) => mesh.section);
  const isPlaying = useUi((ui) => ui.isPlaying);
  const plays = isPlaying && times.length > 1;
  useEffect(() => {
    const playing = new AbortController();
    if (plays) void playSteps(studio, playing.signal);
    return () => playing.abort();
  }, [studio, plays]);
  const places = sections.map(({ at }, index) => chosen[index] ?? at);
  return (
    <div className="time-bar">
      {times.length > 1 && (
        <div className="time">
          <Button
            label={isPlaying ? 'Pause' : 'Play'}
            icon={isPlaying ? Pause : Play}
            onPress={() => togglePlaying(studio)}
          />
          <SliderRow
            label="Step"
            value={step + 1}
            min={1}
            max={times.length}
            isWhole
            onChange={(to, gesture) => goToStep(studio, to - 1, gesture)}
          />
          <output aria-label="Time" aria-live="off">
            of {times.length}, t = {formatNumber(times[step])}
          </output>
          <Button label="Set the times" icon={Clock} onPress={() => studio.ui.inspect({ kind: 'mesh' })} />
        </div>
      )}
      {sections.map(({ min, max }, index) => {
        const name = `x${index + 4}`;
        const move = (to: number, gesture?: string): void =>
          updateMesh(studio, { section: places.with(index, to) }, gesture);
        return <SliderRow key={name} label={name} value={places[index]} min={min} max={max} onChange={move} />;
      })}
    </div>
  );
}
