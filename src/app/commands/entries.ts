import type { MenuEntry, MenuSections } from '../controls/Menu.tsx';
import type { Studio } from '../studio/studio.ts';
import { type Command, type CommandSections, isChecked, isDisabled, keyText, runCommand } from './command.ts';

/** A command as a menu shows it at this moment. */
export function entryOf(studio: Studio, command: Command): MenuEntry {
  const disabled = isDisabled(studio, command);
  return {
    title: command.title,
    aside: typeof disabled === 'string' ? disabled : command.keys && keyText(command.keys[0]),
    disabled: disabled !== false,
    checked: isChecked(studio, command),
    run: () => runCommand(studio, command),
  };
}

export function entriesOf(studio: Studio, sections: CommandSections): MenuSections {
  return sections.map((section) => section.map((command) => entryOf(studio, command)));
}
