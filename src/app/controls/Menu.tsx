import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { Menu as AriaMenu, MenuItem, MenuSection, MenuTrigger, Popover } from 'react-aria-components';
import { reportFailure } from '../engine/live.ts';

export interface MenuEntry {
  readonly title: string;
  /** A shortcut, or why the entry is disabled. */
  readonly aside?: string;
  readonly disabled?: boolean;
  /** Set on an entry that is on or off. */
  readonly checked?: boolean;
  run(): unknown;
}

export type MenuSections = readonly (readonly MenuEntry[])[];

/** Runs what the user chose, and shows any failure. */
export function runEntry(entry: Pick<MenuEntry, 'run'>): void {
  (async () => entry.run())().catch(reportFailure);
}

export function MenuLine({ entry }: { entry: MenuEntry }): ReactElement {
  const state = entry.checked === undefined ? '' : entry.checked ? ', on' : ', off';
  return (
    <MenuItem
      className="menu-item"
      textValue={entry.title}
      aria-label={entry.title + state}
      isDisabled={entry.disabled}
      onAction={() => runEntry(entry)}
    >
      <Check size={13} aria-hidden visibility={entry.checked ? 'visible' : 'hidden'} />
      <span className="menu-title">{entry.title}</span>
      <span className="menu-aside">{entry.aside}</span>
    </MenuItem>
  );
}

/** `sections` is asked when the menu opens, so that it shows the state of that moment. */
export function Menu({
  label,
  sections,
  onClose,
}: {
  label?: string;
  sections(): MenuSections;
  onClose?(): void;
}): ReactElement {
  return (
    <AriaMenu className="menu" aria-label={label} onClose={onClose} autoFocus={onClose && 'first'}>
      {sections()
        .filter((section) => section.length > 0)
        .map((section) => (
          <MenuSection key={section[0].title} className="menu-section">
            {section.map((entry) => (
              <MenuLine key={entry.title} entry={entry} />
            ))}
          </MenuSection>
        ))}
    </AriaMenu>
  );
}

export function MenuButton({ sections, children }: { sections(): MenuSections; children: ReactElement }): ReactElement {
  return (
    <MenuTrigger>
      {children}
      <Popover className="popover" placement="bottom start" offset={4}>
        <Menu sections={sections} />
      </Popover>
    </MenuTrigger>
  );
}
