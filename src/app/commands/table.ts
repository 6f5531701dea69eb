import { Search } from 'lucide-react';
import type { Command, CommandSections } from './command.ts';
import { ADD_COMMANDS, EDIT_COMMANDS } from './edit.ts';
import { EXPORT_COMMANDS } from './export.ts';
import { FILE_COMMANDS } from './file.ts';
import { SAMPLE_COMMANDS } from './samples.ts';
import { VIEW_COMMANDS } from './view.ts';

const HELP_COMMANDS: CommandSections = [
  [
    {
      id: 'palette',
      title: 'Find a command…',
      icon: Search,
      keys: ['$mod+k'],
      worksWithoutMesh: true,
      dialog: 'palette',
    },
    {
      id: 'help',
      title: 'Mouse and shortcuts…',
      keys: ['?', 'Shift+?', 'F1'],
      worksWithoutMesh: true,
      dialog: 'help',
    },
  ],
];

export const MENUS: Record<string, CommandSections> = {
  File: [...FILE_COMMANDS, ...EXPORT_COMMANDS],
  Edit: EDIT_COMMANDS,
  View: VIEW_COMMANDS,
  Samples: SAMPLE_COMMANDS,
  Help: HELP_COMMANDS,
};

/** Under titles that make sense away from their menu. */
export const COMMANDS: readonly Command[] = [
  ...ADD_COMMANDS.map((command) => ({ ...command, title: `Add layer: ${command.title}` })),
  ...Object.values(MENUS).flat(2),
];

export function commandOf(id: string): Command {
  const command = COMMANDS.find((each) => each.id === id);
  if (!command) throw new Error(`There is no command ${id}.`);
  return command;
}
