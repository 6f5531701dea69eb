import { tinykeys } from 'tinykeys';
import type { Studio } from '../studio/studio.ts';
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
export function listenToKeys(studio: Studio): void {
  const bindings = COMMANDS.flatMap((command) =>
    (command.keys ?? []).map((keys): [string, (event: KeyboardEvent) => void] => [
      keys,
      (event) => {
        if (event.defaultPrevented || isTyping(event) || studio.ui.state.dialog) return;
        event.preventDefault();
        const entry = entryOf(studio, command);
        if (!entry.disabled) studio.messages.attempt(entry.run);
      },
    ]),
  );
  tinykeys(window, Object.fromEntries(bindings));
  const endGesture = (): void => studio.history.endGesture();
  window.addEventListener('pointerdown', endGesture, true);
  window.addEventListener('keydown', (event) => event.repeat || event.key === 'Shift' || endGesture(), true);
}
