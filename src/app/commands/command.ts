import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import { useSceneStore } from '../scene/store.ts';
import { openDialog } from '../shell/uiStore.ts';

/** Something the user can do. Menus, the toolbar, shortcuts, the palette and the help sheet all come from these. */
export interface Command {
  readonly id: string;
  readonly title: string;
  readonly icon?: LucideIcon;
  /** In tinykeys' notation; the first is the one shown. */
  readonly keys?: readonly string[];
  readonly worksWithoutMesh?: boolean;
  /** False, or true or a reason when it cannot be run now. */
  disabled?(): boolean | string;
  checked?(): boolean;
  run?(): unknown;
  /** Opened in place of `run`. */
  readonly Dialog?: ComponentType;
}

export type CommandSections = readonly (readonly Command[])[];

export function isDisabled(command: Command): boolean | string {
  if (!command.worksWithoutMesh && !useSceneStore.getState().scene) return true;
  return command.disabled?.() ?? false;
}

export function isChecked(command: Command): boolean | undefined {
  return isDisabled(command) ? undefined : command.checked?.();
}

export function runCommand(command: Command): unknown {
  return command.Dialog ? openDialog(command.id) : command.run?.();
}

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

export function keyText(keys: string): string {
  return keys
    .replace('$mod', IS_APPLE ? '⌘' : 'Ctrl')
    .replace(/ArrowUp/, '↑')
    .replace(/ArrowDown/, '↓')
    .replace(/\b[a-z]$/, (letter) => letter.toUpperCase());
}
