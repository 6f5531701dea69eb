import { History, Trash2 } from 'lucide-react';
import { type ReactElement, useCallback, useContext, useEffect, useState } from 'react';
import { Button } from '../controls/Button.tsx';
import { entryOfTab } from '../storage/Autosave.ts';
import type { Entry } from '../storage/entry.ts';
import { PageStorageContext } from '../storage/start.ts';
import { useStudio } from '../studio/hooks.ts';
import './saving.css';
import { restore } from '../storage/restore.ts';
import { forgetEntries, listEntries } from '../storage/storedScenes.ts';

interface Recent {
  /** Null until they have been read. This tab's own comes first. */
  readonly entries: readonly Entry[] | null;
  forget(entries: readonly Entry[]): void;
}

export function useRecent(): Recent {
  const studio = useStudio();
  const { autosave } = useContext(PageStorageContext);
  const [entries, setEntries] = useState<Entry[] | null>(null);
  const refresh = useCallback(async () => {
    await autosave?.saveNow();
    const own = entryOfTab();
    setEntries((await listEntries()).sort((a, b) => Number(b.id === own) - Number(a.id === own)));
  }, [autosave]);
  useEffect(() => {
    void refresh();
    window.addEventListener('focus', refresh);
    return () => window.removeEventListener('focus', refresh);
  }, [refresh]);
  return { entries, forget: (doomed) => void forgetEntries(doomed).then(refresh, studio.messages.showError) };
}

function whenText(time: number): string {
  const isToday = new Date(time).toDateString() === new Date().toDateString();
  return new Date(time).toLocaleString('en-GB', { dateStyle: isToday ? undefined : 'medium', timeStyle: 'short' });
}

function RecentRow({ entry, onForget }: { entry: Entry; onForget(): void }): ReactElement {
  const studio = useStudio();
  const { title, meshName, layers, savedAt } = entry;
  const { autosave } = useContext(PageStorageContext);
  const isOpen = entry.id === autosave?.openEntryId;
  const facts = [title && meshName, `${layers} ${layers === 1 ? 'layer' : 'layers'}`, entry.isEdited && 'edited'];
  function open(): void {
    studio.ui.openDialog(null);
    // The list may be older than what another tab has saved since.
    listEntries()
      .then((entries) => autosave && restore(studio, autosave, entries.find(({ id }) => id === entry.id) ?? entry))
      .catch(studio.messages.showError);
  }
  return (
    <li>
      <button type="button" className="recent-scene" disabled={isOpen} onClick={open}>
        <History size={15} aria-hidden />
        <b>{title || meshName}</b>
        <span>{facts.filter(Boolean).join(' · ')}</span>
        <time dateTime={new Date(savedAt).toISOString()}>{isOpen ? 'open now' : whenText(savedAt)}</time>
      </button>
      <Button label={`Forget ${title || meshName}`} icon={Trash2} onPress={onForget} />
    </li>
  );
}

export function RecentList({ entries, forget }: Recent): ReactElement {
  return (
    <ul className="recent" aria-label="Recent scenes">
      {entries?.map((entry) => (
        <RecentRow key={entry.id} entry={entry} onForget={() => forget([entry])} />
      ))}
    </ul>
  );
}
