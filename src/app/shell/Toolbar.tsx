import { ChevronDown, Plus } from 'lucide-react';
import { type ReactElement, type ReactNode, useCallback, useSyncExternalStore } from 'react';
import { isVector } from '../../scene/fieldChoice.ts';
import { isChecked, isDisabled } from '../commands/command.ts';
import { ADD_COMMANDS } from '../commands/edit.ts';
import { entriesOf, entryOf } from '../commands/entries.ts';
import { EXPORT_COMMANDS } from '../commands/export.ts';
import { commandOf, MENUS } from '../commands/table.ts';
import { Button } from '../controls/Button.tsx';
import { MenuButton } from '../controls/Menu.tsx';
import { useComputed, useStudio } from '../studio/hooks.ts';
import { subscribeToAll } from '../studio/Observable.ts';

function CommandButton({
  id,
  label,
  look = 'quiet',
  children,
}: {
  id: string;
  label?: string;
  look?: 'quiet' | 'primary';
  children?: ReactNode;
}): ReactElement {
  const studio = useStudio();
  const command = commandOf(id);
  const onAnyChange = useCallback(
    (listener: () => void) =>
      subscribeToAll([studio.scheduler, studio.history, studio.ui, studio.preferences], listener),
    [studio],
  );
  useSyncExternalStore(onAnyChange, () => `${isDisabled(studio, command)} ${isChecked(studio, command)}`);
  const entry = entryOf(studio, command);
  return (
    <Button
      label={label ?? entry.title}
      hint={entry.aside}
      icon={command.icon}
      look={look}
      isDisabled={entry.disabled}
      isPressed={entry.checked}
      onPress={() => studio.messages.attempt(entry.run)}
    >
      {children}
    </Button>
  );
}

function MeshTools(): ReactElement {
  const hasVectors = useComputed(({ summary }) => summary.fields.some(isVector));
  const studio = useStudio();
  return (
    <>
      <div className="tool-group">
        <MenuButton sections={() => entriesOf(studio, [ADD_COMMANDS.slice(0, 7), ADD_COMMANDS.slice(7)])}>
          <Button icon={Plus} look="quiet">
            Add layer
            <ChevronDown size={12} aria-hidden />
          </Button>
        </MenuButton>
        <CommandButton id="add-slice" label="Add slice">
          <span className="wide-only">Slice</span>
        </CommandButton>
        <CommandButton id="add-isolines" label="Add isolines">
          <span className="wide-only">Isolines</span>
        </CommandButton>
        <CommandButton id="probe">
          <span className="wide-only">Probe</span>{' '}
        </CommandButton>
        {hasVectors && (
          <CommandButton id="warp">
            <span className="wide-only">Warp</span>
          </CommandButton>
        )}
      </div>
      <div className="tool-group">
        <CommandButton id="undo" />
        <CommandButton id="redo" />
      </div>
      <div className="tool-group">
        <CommandButton id="fit" />
        {['x', 'y', 'z'].map((axis) => (
          <CommandButton key={axis} id={`view-${axis}`}>
            {axis.toUpperCase()}
          </CommandButton>
        ))}
        <CommandButton id="orthographic" />
      </div>
    </>
  );
}

export function Toolbar({ hasMesh }: { hasMesh: boolean }): ReactElement {
  const studio = useStudio();
  return (
    <header className="toolbar">
      <h1 aria-label="siMesh Studio">
        <svg viewBox="0 0 32 32" aria-hidden="true">
          <path d="M16 3 29 26H3zM16 3v15L3 26m13-8 13 8" />
        </svg>
        <span className="wide-only">siMesh Studio</span>
      </h1>
      <nav aria-label="Menus">
        {Object.entries(MENUS).map(([title, sections]) => (
          <MenuButton key={title} sections={() => entriesOf(studio, sections)}>
            <Button look="quiet">{title}</Button>
          </MenuButton>
        ))}
      </nav>
      {hasMesh && <MeshTools />}
      <div className="tool-end">
        <CommandButton id="palette" />
        <CommandButton id="theme" />
        {hasMesh && (
          <CommandButton id={EXPORT_COMMANDS[0][0].id} look="primary">
            Export
          </CommandButton>
        )}
      </div>
    </header>
  );
}
