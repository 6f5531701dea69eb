import type { MenuEntry, MenuSections } from '../controls/Menu.tsx';
import { type Command, type CommandSections, isChecked, isDisabled, keyText, runCommand } from './command.ts';

/** A command as a menu shows it at this moment. */
export function entryOf(command: Command): MenuEntry {
  const disabled = isDisabled(command);
  return {
    title: command.title,
    aside: typeof disabled === 'string' ? disabled : command.keys && keyText(command.keys[0]),
    disabled: disabled !== false,
    checked: isChecked(command),
    run: () => runCommand(command),
  };
}

export function entriesOf(sections: CommandSections): MenuSections {
  return sections.map((section) => section.map(entryOf));
}
