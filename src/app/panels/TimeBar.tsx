import { Clock, Pause, Play } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { Button } from '../controls/Button.tsx';
import { SliderRow } from '../controls/NumberInput.tsx';
import { settled } from '../engine/live.ts';
import { useSummary } from '../engine/results.ts';
import { holdView } from '../scene/cameraActions.ts';
import { amendScene, edit, getScene, useScene } from '../scene/store.ts';
import { inspect, useUi } from '../shell/uiStore.ts';
import { formatNumber } from '../text/numbers.ts';

/** A short series is shown slowly enough to follow, a long one at up to 25 steps a second. */
const stepMilliseconds = (steps: number): number => Math.min(400, Math.max(40, 3000 / steps));

export function togglePlaying(): void {
  holdView();
  useUi.setState(({ isPlaying }) => ({ isPlaying: !isPlaying }));
}

/** Each step waits for the one before to be computed, so none is skipped. */
function usePlayer(steps: number, isPlaying: boolean): void {
  useEffect(() => {
    let isOn = isPlaying && steps > 1;
    async function play(): Promise<void> {
      while (isOn) {
        amendScene({ step: (getScene().step + 1) % steps });
        await Promise.all([settled(), new Promise((resume) => setTimeout(resume, stepMilliseconds(steps)))]);
      }
    }
    void play();
    return () => {
      isOn = false;
    };
  }, [steps, isPlaying]);
}

/** Sliders for the dimensions that the picture does not show: time, and the coordinates beyond the third. */
export function TimeBar(): ReactElement {
  const { times, sections } = useSummary();
  const step = Math.min(
    useScene((scene) => scene.step),
    times.length - 1,
  );
  const chosen = useScene((scene) => scene.section);
  const isPlaying = useUi((ui) => ui.isPlaying);
  usePlayer(times.length, isPlaying);
  const places = sections.map(({ at }, index) => chosen[index] ?? at);
  return (
    <div className="time-bar">
      {times.length > 1 && (
        <div className="time">
          <Button label={isPlaying ? 'Pause' : 'Play'} icon={isPlaying ? Pause : Play} onPress={togglePlaying} />
          <SliderRow
            label="Step"
            value={step + 1}
            min={1}
            max={times.length}
            isWhole
            onChange={(to, gesture) => edit((scene) => Object.assign(scene, { step: to - 1 }), gesture)}
          />
          <output aria-label="Time" aria-live="off">
            of {times.length}, t = {formatNumber(times[step])}
          </output>
          <Button label="Set the times" icon={Clock} onPress={() => inspect({ kind: 'mesh' })} />
        </div>
      )}
      {sections.map(({ min, max }, index) => {
        const name = `x${index + 4}`;
        const move = (to: number, gesture?: string): void =>
          edit((scene) => Object.assign(scene, { section: places.with(index, to) }), gesture);
        return <SliderRow key={name} label={name} value={places[index]} min={min} max={max} onChange={move} />;
      })}
    </div>
  );
}
