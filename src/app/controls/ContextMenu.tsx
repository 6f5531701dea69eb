import { type MouseEvent, type ReactElement, useRef } from 'react';
import { Popover } from 'react-aria-components';
import { create } from 'zustand';
import { Menu, type MenuSections } from './Menu.tsx';

type Place = Pick<MouseEvent, 'clientX' | 'clientY'>;

const useContextMenu = create<{ menu: { left: number; top: number; sections: MenuSections } | null }>(() => ({
  menu: null,
}));

export function openContextMenu({ clientX, clientY }: Place, sections: MenuSections): void {
  useContextMenu.setState({ menu: { left: clientX, top: clientY, sections } });
}

/** An `onContextMenu` handler. */
export function offering(sections: () => MenuSections): (event: MouseEvent) => void {
  return (event) => {
    event.preventDefault();
    event.stopPropagation();
    openContextMenu(event, sections());
  };
}

const close = (): void => useContextMenu.setState({ menu: null });

/** The one context menu of the window. */
export function ContextMenu(): ReactElement | null {
  const { menu } = useContextMenu();
  const anchor = useRef<HTMLDivElement>(null);
  if (!menu) return null;
  return (
    <>
      <div ref={anchor} style={{ position: 'fixed', left: menu.left, top: menu.top }} />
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
  );
}
