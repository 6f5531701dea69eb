import type { MouseEvent, ReactElement } from 'react';
import { useStudio, useTheme } from '../studio/hooks.ts';
import { openUrls } from '../studio/opening/openUrls.ts';
import { type SampleFile, thumbnailUrl } from './samples.ts';
import './gallery.css';

/** A link that can be copied or opened in a new tab. A plain click opens it without reloading the page. */
export function SampleCard({ sample, note }: { sample: SampleFile; note?: string }): ReactElement {
  const studio = useStudio();
  const theme = useTheme();

  function openInPlace(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    studio.ui.openDialog(null);
    studio.messages.attempt(() => openUrls(studio, [sample.url]));
  }

  return (
    <li>
      <a className="sample-card" href={`?url=${sample.url}`} draggable={false} onClick={openInPlace}>
        <img src={thumbnailUrl(sample, theme)} alt="" loading="lazy" draggable={false} />
        <span>
          {sample.title} {note && <small>{note}</small>}
        </span>
      </a>
    </li>
  );
}
