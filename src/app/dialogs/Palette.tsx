import type { ReactElement } from 'react';
import { Autocomplete, Input, Menu, TextField, useFilter } from 'react-aria-components';
import { entryOf } from '../commands/entries.ts';
import { COMMANDS } from '../commands/table.ts';
import { Dialog } from '../controls/Dialog.tsx';
import { type MenuEntry, MenuLine } from '../controls/Menu.tsx';
import { Hint } from '../controls/Row.tsx';
import { useStudio } from '../studio/hooks.ts';
import type { Studio } from '../studio/studio.ts';

function closingFirst(studio: Studio, entry: MenuEntry): MenuEntry {
  return {
    ...entry,
    run() {
      studio.ui.openDialog(null);
      // Once the dialog has given the focus back, since the command may move it.
      return new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame)).then(entry.run);
    },
  };
}

export function Palette(): ReactElement {
  const studio = useStudio();
  const { contains } = useFilter({ sensitivity: 'base' });
  const entries = COMMANDS.filter(({ id }) => id !== 'palette')
    .map((command) => entryOf(studio, command))
    .filter((entry) => !entry.disabled);
  return (
    <Dialog title="Find a command" width={480}>
      <Autocomplete filter={(title, typed) => typed.split(/\s+/).every((word) => contains(title, word))}>
        <TextField aria-label="Command" autoFocus>
          <Input type="text" placeholder="Type part of its name" />
        </TextField>
        <Menu className="menu palette" aria-label="Commands" renderEmptyState={() => <Hint>No command matches.</Hint>}>
          {entries.map((entry) => (
            <MenuLine key={entry.title} entry={closingFirst(studio, entry)} />
          ))}
        </Menu>
      </Autocomplete>
    </Dialog>
  );
}
