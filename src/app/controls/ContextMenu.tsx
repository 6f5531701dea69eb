import { createContext, type MouseEvent, type ReactElement, type ReactNode, useContext, useRef, useState } from 'react';
import { Popover } from 'react-aria-components';
import { Menu, type MenuSections } from './Menu.tsx';

export interface OpenMenu extends Pick<MouseEvent, 'clientX' | 'clientY'> {
  readonly sections: MenuSections;
}

const OpenMenuContext = createContext<(menu: OpenMenu) => void>(() => {});

export function useOpenContextMenu(): (menu: OpenMenu) => void {
  return useContext(OpenMenuContext);
}

/** An `onContextMenu` handler that offers these entries. */
export function useContextMenu(sections: () => MenuSections): (event: MouseEvent) => void {
  const open = useOpenContextMenu();
  return (event) => {
    event.preventDefault();
    event.stopPropagation();
    open({ clientX: event.clientX, clientY: event.clientY, sections: sections() });
  };
}

/** Shows the one context menu of everything inside it. */
export function ContextMenuHost({ children }: { children: ReactNode }): ReactElement {
  const [menu, setMenu] = useState<OpenMenu | null>(null);
  const anchor = useRef<HTMLDivElement>(null);
  const close = (): void => setMenu(null);
  return (
    <OpenMenuContext value={setMenu}>
      {children}
      {menu && (
        <>
          <div ref={anchor} style={{ position: 'fixed', left: menu.clientX, top: menu.clientY }} />
          <Popover
            className="popover"
            triggerRef={anchor}
            isOpen
            onOpenChange={close}
            placement="bottom start"
            offset={2}
            aria-label="Context menu"
          >
            <Menu label="Context menu" sections={() => menu.sections} onClose={close} />
          </Popover>
        </>
      )}
    </OpenMenuContext>
  );
}
