import { Check } from 'lucide-react';
import { createContext, type ReactElement, useContext } from 'react';
import { Menu as AriaMenu, MenuItem, MenuSection, MenuTrigger, Popover } from 'react-aria-components';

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

/** How a chosen entry is run. The window provides a way that shows its failure. */
export const AttemptContext = createContext<(run: () => unknown) => void>((run) => run());

export function MenuLine({ entry }: { entry: MenuEntry }): ReactElement {
  const attempt = useContext(AttemptContext);
  const state = entry.checked === undefined ? '' : entry.checked ? ', on' : ', off';
  return (
    <MenuItem
      className="menu-item"
      textValue={entry.title}
      aria-label={entry.title + state}
      isDisabled={entry.disabled}
      onAction={() => attempt(entry.run)}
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
