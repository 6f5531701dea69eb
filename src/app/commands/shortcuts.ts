import { tinykeys } from 'tinykeys';
import { runEntry } from '../controls/Menu.tsx';
import { endGesture } from '../scene/store.ts';
import { useUi } from '../shell/uiStore.ts';
import { entryOf } from './entries.ts';
import { COMMANDS } from './table.ts';

const TAKES_KEYS = 'input[type=text], input[type=search], input[type=range], select, textarea, [role=menu]';

/** Whether a key belongs to the control that has the focus. */
function isTyping(event: KeyboardEvent): boolean {
  const target = event.target instanceof Element ? event.target : null;
  if (!target?.matches(TAKES_KEYS) && !target?.closest('[role=menu]')) return false;
  if (!event.ctrlKey && !event.metaKey) return !/^F\d/.test(event.key);
  // While a box holds text that has not taken effect, undo is the box's own.
  return /^[zy]$/i.test(event.key) && target.hasAttribute('data-editing');
}

/** Binds every command's keys, and ends an undo step wherever a new act of the user begins. */
export function listenToKeys(): void {
  const bindings = COMMANDS.flatMap((command) =>
    (command.keys ?? []).map((keys): [string, (event: KeyboardEvent) => void] => [
      keys,
      (event) => {
        if (event.defaultPrevented || isTyping(event) || useUi.getState().dialog) return;
        event.preventDefault();
        const entry = entryOf(command);
        if (!entry.disabled) runEntry(entry);
      },
    ]),
  );
  tinykeys(window, Object.fromEntries(bindings));
  window.addEventListener('pointerdown', endGesture, true);
  window.addEventListener('keydown', (event) => event.repeat || event.key === 'Shift' || endGesture(), true);
}
