import type { ReactElement } from 'react';
import { Autocomplete, Input, Menu, TextField, useFilter } from 'react-aria-components';
import { entryOf } from '../commands/entries.ts';
import { COMMANDS } from '../commands/table.ts';
import { closeDialog, Dialog } from '../controls/Dialog.tsx';
import { type MenuEntry, MenuLine } from '../controls/Menu.tsx';
import { Hint } from '../controls/Row.tsx';

function closingFirst(entry: MenuEntry): MenuEntry {
  return {
    ...entry,
    run() {
      closeDialog();
      // Once the dialog has given the focus back, since the command may move it.
      return new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame)).then(entry.run);
    },
  };
}

export default function Palette(): ReactElement {
  const { contains } = useFilter({ sensitivity: 'base' });
  const entries = COMMANDS.filter(({ id }) => id !== 'palette')
    .map(entryOf)
    .filter((entry) => !entry.disabled);
  return (
    <Dialog title="Find a command" width={480}>
      <Autocomplete filter={(title, typed) => typed.split(/\s+/).every((word) => contains(title, word))}>
        <TextField aria-label="Command" autoFocus>
          <Input type="text" placeholder="Type part of its name" />
        </TextField>
        <Menu className="menu palette" aria-label="Commands" renderEmptyState={() => <Hint>No command matches.</Hint>}>
          {entries.map((entry) => (
            <MenuLine key={entry.title} entry={closingFirst(entry)} />
          ))}
        </Menu>
      </Autocomplete>
    </Dialog>
  );
}
