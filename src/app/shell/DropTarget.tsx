import { type ReactElement, useEffect, useState } from 'react';
import type { Source } from '../../mesh/formats/read.ts';
import { useStudio } from '../studio/hooks.ts';
import { openFiles } from '../studio/opening/openFiles.ts';
import type { Studio } from '../studio/studio.ts';

const MOST_FILES = 20_000;

async function collect(entry: FileSystemEntry, into: Source[]): Promise<void> {
  if (entry.name.startsWith('.')) return;
  if (into.length >= MOST_FILES)
    throw new Error(`The folder holds more than ${MOST_FILES} files. Drop only those of one mesh.`);
  if (entry.isFile) {
    const data = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return void into.push({ name: entry.fullPath.slice(1), data });
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder's entries come in batches, the last one empty.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    for (const child of batch) await collect(child, into);
  }
}

async function openDropped(studio: Studio, { items, files }: DataTransfer): Promise<void> {
  const entries = Array.from(items, (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  if (!entries.some((entry) => entry.isDirectory))
    return openFiles(
      studio,
      Array.from(files, (file) => ({ name: file.name, data: file })),
    );
  const sources: Source[] = [];
  for (const entry of entries) await collect(entry, sources);
  return sources.length > 0
    ? openFiles(studio, sources)
    : studio.messages.showError(`The folder ${entries[0].name} is empty.`);
}

/** Makes the whole window take files and folders. */
export function DropTarget(): ReactElement | null {
  const studio = useStudio();
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onFiles = (
      type: 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent, data: DataTransfer) => void,
    ): void =>
      window.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          handle(event, event.dataTransfer);
        },
        { signal: listening.signal },
      );
    onFiles('dragover', () => setOver(true));
    onFiles('dragleave', (event) => setOver(event.relatedTarget !== null));
    onFiles('drop', (_, data) => {
      setOver(false);
      studio.ui.openDialog(null);
      openDropped(studio, data).catch(studio.messages.showError);
    });
    return () => listening.abort();
  }, [studio]);
  return isOver ? <div className="drop-veil">Drop to open</div> : null;
}
