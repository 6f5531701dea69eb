import type { Source } from '../../mesh/formats/read.ts';
import { newestOnly } from '../../workers/newestOnly.ts';
import type { MeshInput } from '../../workers/protocol.ts';
import { useLive } from '../engine/live.ts';
import { type Plan, useOpened } from '../engine/load.ts';
import { sourceName } from '../files/sourceName.ts';
import type { Scene } from '../scene/schema.ts';
import { useSceneStore } from '../scene/store.ts';
import { showError, showNotice } from '../shell/messages.ts';
import { useUi } from '../shell/uiStore.ts';
import { loadDrawing } from '../viewport/DrawingHost.tsx';
import { blobOf, filesIn, inputBytes, isReadable, meshOf } from './bytes.ts';
import { type Entry, type EntryFile, MOST_STORED_MB } from './entry.ts';
import { sceneText } from './sceneFile.ts';
import { keyOf, randomKey, storedKeys, storeFile } from './storedFiles.ts';
import { claim, prune, storeEntry } from './storedScenes.ts';

// Keeps the open scene in the browser's storage: the scene once it has been still for a moment, and its files once.

const STILL_MS = 400;
const IDLE_PATIENCE_MS = 1000;
const TAB_KEY = 'simesh:scene';

/** The entry that one opened scene is written to. */
interface Slot {
  readonly sceneNumber: number;
  readonly closed: AbortController;
  id: string;
  /** While an earlier entry is being claimed, it is not known which id to write to. */
  claiming?: Promise<void>;
  isEdited: boolean;
}

interface Snapshot {
  readonly slot: Slot;
  readonly scene: Scene;
  readonly input: MeshInput;
  readonly link: Plan['link'];
}

let slot: Slot | null = null;
let unsaved: Snapshot | null = null;
let timer: ReturnType<typeof setTimeout> | undefined;
let hasReported = false;
/** Storing a file is tried once, so that a full storage costs nothing at each edit. */
const tried = new Set<string>();

function report(error: unknown): void {
  if (hasReported) return;
  hasReported = true;
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  showError(
    isFull
      ? 'The browser’s storage is full, so a reload may not bring this scene back. Use File > Save scene, or forget some of File > Recent scenes.'
      : 'The browser does not let this page store anything, so a reload will not bring this scene back. Use File > Save scene.',
  );
}

const fitsStorage = (input: MeshInput): boolean => inputBytes(input) <= MOST_STORED_MB * 1e6;

function entryOf({ slot: { id, isEdited }, scene, input, link }: Snapshot): Entry {
  const fits = fitsStorage(input);
  const noted = (file: Source): EntryFile => ({
    name: file.name,
    size: blobOf(file).size,
    key: fits ? keyOf(file) : null,
  });
  return {
    id,
    title: scene.title,
    meshName: sourceName(scene.source),
    savedAt: Date.now(),
    layers: scene.layers.length,
    isEdited,
    text: sceneText(scene),
    link: link && [...link],
    mesh: meshOf(input).map(noted),
    attached: input.attached.map((files) => files.map(noted)),
  };
}

/** Resolves when the picture is drawn and the window has nothing better to do. */
async function quietMoment(): Promise<void> {
  await loadDrawing().catch(() => {});
  await new Promise((resume) =>
    'requestIdleCallback' in window ? requestIdleCallback(resume, { timeout: IDLE_PATIENCE_MS }) : setTimeout(resume),
  );
}

const inputsToStore = new Set<MeshInput>();

const storeFiles = newestOnly(async () => {
  await quietMoment();
  const files = [...inputsToStore].flatMap(filesIn);
  inputsToStore.clear();
  const wanted = await prune();
  const stored = new Set(await storedKeys());
  for (const file of files) {
    const key = keyOf(file);
    if (!wanted.has(key) || stored.has(key) || tried.has(key)) continue;
    tried.add(key);
    // A file that has changed on disk is asked for when the scene is restored.
    if (await isReadable(blobOf(file))) await storeFile(file).then(() => tried.delete(key), report);
    stored.add(key);
  }
}, report);

/** Writes what is not written yet. */
export async function saveNow(): Promise<void> {
  clearTimeout(timer);
  const snapshot = unsaved;
  unsaved = null;
  if (!snapshot) return;
  try {
    await snapshot.slot.claiming;
    await storeEntry(entryOf(snapshot));
    inputsToStore.add(snapshot.input);
    storeFiles();
  } catch (error) {
    report(error);
  }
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

export const openEntryId = (): string | undefined => slot?.id;

function openSlot(sceneNumber: number, input: MeshInput): Slot {
  const old = slot;
  void saveNow().then(() => old?.closed.abort());
  slot = { sceneNumber, closed: new AbortController(), id: randomKey(), isEdited: false };
  void claim(slot.id, slot.closed.signal);
  rememberForTab(slot.id);
  if (!fitsStorage(input))
    showNotice(
      `The browser keeps meshes of up to ${MOST_STORED_MB} MB. After a reload, this scene will ask for its files.`,
    );
  return slot;
}

function noteChange(): void {
  const { scene, past } = useSceneStore.getState();
  const { input } = useLive.getState();
  const { sceneNumber } = useUi.getState();
  if (!scene || !input) return;
  const current = slot?.sceneNumber === sceneNumber ? slot : openSlot(sceneNumber, input);
  current.isEdited ||= past.length > 0;
  unsaved = { slot: current, scene, input, link: useOpened.getState().link };
  clearTimeout(timer);
  timer = setTimeout(saveNow, STILL_MS);
}

/** The open scene is this entry's, and goes on being saved there; if another tab has it open, as a copy. */
export function continueEntry({ id, isEdited }: Entry): void {
  noteChange();
  const current = slot;
  if (!current) return;
  current.isEdited ||= isEdited;
  current.claiming = claim(id, current.closed.signal).then((isOurs) => {
    if (!isOurs) return;
    current.id = id;
    if (current === slot) rememberForTab(id);
  });
}

export function startAutosave(): void {
  // An opening changes the scene and the input one after the other, and both must be seen together.
  const onChange = (): void => queueMicrotask(noteChange);
  useSceneStore.subscribe(onChange);
  useLive.subscribe(({ input }, before) => input !== before.input && onChange());
  window.addEventListener('pagehide', saveNow);
  document.addEventListener('visibilitychange', saveNow);
}
