import type { MouseEvent, ReactElement } from 'react';
import { closeDialog } from '../controls/Dialog.tsx';
import { runEntry } from '../controls/Menu.tsx';
import { openUrls } from '../files/openUrls.ts';
import { useTheme } from '../shell/preferences.ts';
import { type Sample, thumbnailUrl } from './samples.ts';
import './gallery.css';

/** A link that can be copied or opened in a new tab. A plain click opens it without reloading the page. */
export function SampleCard({ sample, note }: { sample: Sample; note?: string }): ReactElement {
  const { theme } = useTheme();

  function openInPlace(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    closeDialog();
    runEntry({ run: () => openUrls([sample.url]) });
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
