import { LayoutGrid } from 'lucide-react';
import type { ReactElement } from 'react';
import { runCommand } from '../commands/command.ts';
import { GALLERY_SCENES } from './catalogue.ts';
import { GALLERY_COMMAND } from './commands.ts';
import { SampleCard } from './SampleCard.tsx';
import { SAMPLE_MESHES, sceneSample } from './samples.ts';

const FEATURED = ['five-slices', 'streamlines-2d', 'isosurface', 'time-steps'];
const SHOWN = [...SAMPLE_MESHES, ...GALLERY_SCENES.filter(({ id }) => FEATURED.includes(id)).map(sceneSample)];

/** What the window without a mesh offers to try. */
export function SampleCards(): ReactElement {
  return (
    <ul className="sample-cards" aria-label="Samples">
      {SHOWN.map((sample) => (
        <SampleCard key={sample.id} sample={sample} />
      ))}
      <li>
        <button type="button" className="sample-card whole-gallery" onClick={() => runCommand(GALLERY_COMMAND)}>
          <LayoutGrid size={24} strokeWidth={1.6} aria-hidden />
          Gallery of {GALLERY_SCENES.length} scenes…
        </button>
      </li>
    </ul>
  );
}
