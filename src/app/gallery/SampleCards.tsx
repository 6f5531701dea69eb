import type { ReactElement } from 'react';
import { openSample, SAMPLES } from './samples.ts';

export function SampleCards(): ReactElement {
  return (
    <div className="cards">
      {SAMPLES.map((sample) => (
        <button key={sample.id} type="button" className="card" onClick={() => openSample(sample)}>
          {sample.title}
        </button>
      ))}
    </div>
  );
}
