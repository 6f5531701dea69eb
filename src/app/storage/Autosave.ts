import type { Source } from '../../mesh/formats/io/source.ts';
import { blobOf } from '../../scene/file/bytes.ts';
import { sceneText } from '../../scene/file/sceneFile.ts';
import { mainMesh } from '../../scene/lookup.ts';
import type { Scene } from '../../scene/schema.ts';
import { sourceName } from '../../scene/sourceName.ts';
import { newestOnly } from '../../workers/newestOnly.ts';
import type { MeshInput } from '../../workers/protocol.ts';
import type { Plan } from '../studio/plan.ts';
import type { Studio } from '../studio/studio.ts';
import { filesIn, inputBytes, isReadable, meshFilesOf } from './bytes.ts';
import { type Entry, type EntryFile, MOST_STORED_MB } from './entry.ts';
import { keyOf, randomKey, storedKeys, storeFile } from './storedFiles.ts';
import { claim, prune, storeEntry } from './storedScenes.ts';

const STILL_MS = 400;

const IDLE_PATIENCE_MS = 1000;

const TAB_KEY = 'simesh:scene';

/** The entry that one opened scene is written to. */
interface Destination {
  readonly sceneNumber: number;
  readonly closed: AbortController;
  id: string;
  /** While an earlier entry is being claimed, it is not known which id to write to. */
  claiming?: Promise<void>;
  isEdited: boolean;
}

interface Snapshot {
  readonly destination: Destination;
  readonly scene: Scene;
  readonly input: MeshInput;
  readonly link: Plan['link'];
}

const fitsStorage = (input: MeshInput): boolean => inputBytes(input) <= MOST_STORED_MB * 1e6;

function entryOf({ destination: { id, isEdited }, scene, input, link }: Snapshot): Entry {
  const fits = fitsStorage(input);
  const noted = (file: Source): EntryFile => ({
    name: file.name,
    size: blobOf(file).size,
    key: fits ? keyOf(file) : null,
  });
  return {
    id,
    title: scene.title,
    meshName: sourceName(mainMesh(scene).source),
    savedAt: Date.now(),
    layers: scene.layers.length,
    isEdited,
    text: sceneText(scene),
    link: link && [...link],
    mesh: meshFilesOf(input).map(noted),
    attached: input.attached.map((files) => files.map(noted)),
  };
}

function rememberForTab(id: string): void {
  try {
    sessionStorage.setItem(TAB_KEY, id);
  } catch {
    // The newest scene of any tab is offered instead.
  }
}

/** The entry that this tab wrote last, even before a reload. */
export function entryOfTab(): string | null {
  try {
    return sessionStorage.getItem(TAB_KEY);
  } catch {
    return null;
  }
}

function whyNotStored(error: unknown): string {
  return error instanceof DOMException && error.name === 'QuotaExceededError'
    ? 'The browser’s storage is full, so a reload may not bring this scene back. Use File > Save scene, or forget some of File > Recent scenes.'
    : 'The browser does not let this page store anything, so a reload will not bring this scene back. Use File > Save scene.';
}

function idleMoment(): Promise<unknown> {
  return new Promise((resume) =>
    'requestIdleCallback' in window ? requestIdleCallback(resume, { timeout: IDLE_PATIENCE_MS }) : setTimeout(resume),
  );
}

/**
 * Keeps a studio's open scene in the browser's storage, as one entry among the recent scenes. The scene is written
 * whenever it has been still for a moment. Its files may be large, so they are copied once, when the window is idle.
 */
export class Autosave {
  private destination: Destination | null = null;
  private unsaved: Snapshot | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private hasReported = false;
  private readonly inputsToStore = new Set<MeshInput>();
  /** Storing a file is tried once, so that a full storage costs nothing at each edit. */
  private readonly tried = new Set<string>();
  private readonly storeFilesSoon = newestOnly(
    () => this.storeFiles(),
    (error) => this.report(error),
  );

  /** Files are not copied before `drawingReady` has resolved, so that they do not delay the first picture. */
  constructor(
    private readonly studio: Studio,
    private readonly drawingReady: () => Promise<unknown>,
  ) {
    // An opening changes the scene and the input one after the other, and both must be seen together.
    const onChange = (): void => queueMicrotask(() => this.noteChange());
    studio.history.subscribe(onChange);
    studio.scheduler.subscribe(({ input }, before) => input !== before.input && onChange());
    window.addEventListener('pagehide', () => this.saveNow());
    document.addEventListener('visibilitychange', () => this.saveNow());
  }

  get openEntryId(): string | undefined {
    return this.destination?.id;
  }

  /** Writes what is not written yet. */
  async saveNow(): Promise<void> {
    clearTimeout(this.timer);
    const snapshot = this.unsaved;
    this.unsaved = null;
    if (!snapshot) return;
    try {
      await snapshot.destination.claiming;
      await storeEntry(entryOf(snapshot));
      this.inputsToStore.add(snapshot.input);
      this.storeFilesSoon();
    } catch (error) {
      this.report(error);
    }
  }

  /** Says that the open scene came from this entry. It goes on being saved there, or as a copy if another tab has it open. */
  continueEntry({ id, isEdited }: Entry): void {
    this.noteChange();
    const { destination } = this;
    if (!destination) return;
    destination.isEdited ||= isEdited;
    destination.claiming = claim(id, destination.closed.signal).then((isOurs) => {
      if (!isOurs) return;
      destination.id = id;
      if (destination === this.destination) rememberForTab(id);
    });
  }

  private noteChange(): void {
    const { history, scheduler, ui, loader } = this.studio;
    const { scene, past } = history.state;
    const { input } = scheduler.state;
    const { sceneNumber } = ui.state;
    if (!scene || !input) return;
    const destination =
      this.destination?.sceneNumber === sceneNumber ? this.destination : this.startEntry(sceneNumber, input);
    destination.isEdited ||= past.length > 0;
    this.unsaved = { destination, scene, input, link: loader.state.opened.link };
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.saveNow(), STILL_MS);
  }

  private startEntry(sceneNumber: number, input: MeshInput): Destination {
    const old = this.destination;
    void this.saveNow().then(() => old?.closed.abort());
    const destination = { sceneNumber, closed: new AbortController(), id: randomKey(), isEdited: false };
    this.destination = destination;
    void claim(destination.id, destination.closed.signal);
    rememberForTab(destination.id);
    if (!fitsStorage(input))
      this.studio.messages.showNotice(
        `The browser keeps meshes of up to ${MOST_STORED_MB} MB. After a reload, this scene will ask for its files.`,
      );
    return destination;
  }

  private async storeFiles(): Promise<void> {
    await this.drawingReady().catch(() => {});
    await idleMoment();
    const files = [...this.inputsToStore].flatMap(filesIn);
    this.inputsToStore.clear();
    const wanted = await prune();
    const stored = new Set(await storedKeys());
    for (const file of files) {
      const key = keyOf(file);
      if (!wanted.has(key) || stored.has(key) || this.tried.has(key)) continue;
      this.tried.add(key);
      // A file that has changed on disk is asked for when the scene is restored.
      if (await isReadable(blobOf(file)))
        await storeFile(file).then(
          () => this.tried.delete(key),
          (error) => this.report(error),
        );
      stored.add(key);
    }
  }

  private report(error: unknown): void {
    if (!this.hasReported) this.studio.messages.showError(whyNotStored(error));
    this.hasReported = true;
  }
}
