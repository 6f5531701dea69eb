import { LayoutGrid } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStudio } from '../studio/hooks.ts';
import { GALLERY_SCENES } from './catalogue.ts';
import { SampleCard } from './SampleCard.tsx';
import { SAMPLE_MESHES, sceneSample } from './samples.ts';

const FEATURED = ['five-slices', 'streamlines-2d', 'isosurface', 'time-steps'];
const SHOWN = [...SAMPLE_MESHES, ...GALLERY_SCENES.filter(({ id }) => FEATURED.includes(id)).map(sceneSample)];

/** What the window without a mesh offers to try. */
export function SampleCards(): ReactElement {
  const studio = useStudio();
  return (
    <ul className="sample-cards" aria-label="Samples">
      {SHOWN.map((sample) => (
        <SampleCard key={sample.id} sample={sample} />
      ))}
      <li>
        <button type="button" className="sample-card whole-gallery" onClick={() => studio.ui.openDialog('gallery')}>
          <LayoutGrid size={24} strokeWidth={1.6} aria-hidden />
          Gallery of {GALLERY_SCENES.length} scenes…
        </button>
      </li>
    </ul>
  );
}
