import type { LucideIcon } from 'lucide-react';
import type { Studio } from '../studio/studio.ts';
import type { DialogName } from '../studio/Ui.ts';

/** Something the user can do. Menus, the toolbar, shortcuts, the palette and the help sheet all come from these. */
export interface Command {
  readonly id: string;
  readonly title: string;
  readonly icon?: LucideIcon;
  /** In tinykeys' notation; the first is the one shown. */
  readonly keys?: readonly string[];
  readonly worksWithoutMesh?: boolean;
  /** False, or true or a reason when it cannot be run now. */
  disabled?(studio: Studio): boolean | string;
  checked?(studio: Studio): boolean;
  run?(studio: Studio): unknown;
  /** Opened in place of `run`. */
  readonly dialog?: DialogName;
}

export type CommandSections = readonly (readonly Command[])[];

export function isDisabled(studio: Studio, command: Command): boolean | string {
  if (!command.worksWithoutMesh && !studio.history.state.scene) return true;
  return command.disabled?.(studio) ?? false;
}

export function isChecked(studio: Studio, command: Command): boolean | undefined {
  return isDisabled(studio, command) ? undefined : command.checked?.(studio);
}

export function runCommand(studio: Studio, command: Command): unknown {
  return command.dialog ? studio.ui.openDialog(command.dialog) : command.run?.(studio);
}

export function keyText(keys: string): string {
  const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);
  return keys
    .replace('$mod', isApple ? '⌘' : 'Ctrl')
    .replace(/ArrowUp/, '↑')
    .replace(/ArrowDown/, '↓')
    .replace(/\b[a-z]$/, (letter) => letter.toUpperCase());
}
