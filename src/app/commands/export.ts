import type { CommandSections } from './command.ts';

export const EXPORT_COMMANDS: CommandSections = [];
