import type { ReactElement } from 'react';
import type { Figure } from '../../figure/figure.ts';
import { type NoteCard, noteCards } from '../../figure/overlay/notes.ts';
import type { Palette } from '../../figure/palette.ts';
import { unpin } from '../../scene/edits/pins.ts';
import { useStudio } from '../studio/hooks.ts';
import { MarkupView } from './MarkupView.tsx';

function UnpinButton({
  card: { note, lines, box },
  pin,
  palette,
}: {
  card: NoteCard;
  pin: number;
  palette: Palette;
}): ReactElement {
  const { history } = useStudio();
  const remove = (): void => history.edit((scene) => unpin(scene, note.layerId, pin));
  return (
    <g
      className="unpin"
      role="button"
      aria-label={`Unpin ${lines[0]}`}
      tabIndex={0}
      transform={`translate(${box.x + box.width} ${box.y})`}
      onClick={remove}
      onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && remove()}
    >
      <circle r={7} fill={palette.paper} stroke={palette.faint} />
      <path d="M-2.5 -2.5l5 5m0 -5l-5 5" stroke={palette.ink} />
    </g>
  );
}

/** The figure's notes, each with a button that takes it away if it was pinned. */
export function Notes({ figure }: { figure: Figure }): ReactElement[] {
  return noteCards(figure).map((card, index) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: notes have no identity but their place
    <g key={index} role="note">
      <MarkupView markup={card.markup} />
      {card.note.pin !== undefined && card.lines.length > 0 && (
        <UnpinButton card={card} pin={card.note.pin} palette={figure.palette} />
      )}
    </g>
  ));
}
