import type { ReactElement } from 'react';
import { Dialog } from '../controls/Dialog.tsx';
import { GALLERY } from './catalogue.ts';
import { SampleCard } from './SampleCard.tsx';
import { sceneSample } from './samples.ts';

function listingsNote(listings: readonly number[]): string {
  return `fc-simesh ${listings.length > 1 ? 'listings' : 'listing'} ${listings.join(', ')}`;
}

export default function GalleryDialog(): ReactElement {
  return (
    <Dialog title="Gallery" width={1120}>
      {GALLERY.map(({ title, scenes }) => (
        <section key={title} className="gallery-section">
          <h3>{title}</h3>
          <ul className="sample-cards" aria-label={title}>
            {scenes.map((scene) => (
              <SampleCard
                key={scene.id}
                sample={sceneSample(scene)}
                note={scene.listings && listingsNote(scene.listings)}
              />
            ))}
          </ul>
        </section>
      ))}
    </Dialog>
  );
}
