import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { openDialog } from '../shell/uiStore.ts';
import { Button } from './Button.tsx';

export const closeDialog = (): void => openDialog(null);

interface DialogProps {
  readonly title: string;
  readonly width?: number;
  /** The buttons along its foot. */
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Dialog({ title, width = 420, actions, children }: DialogProps): ReactElement {
  return (
    <ModalOverlay className="scrim" isOpen isDismissable onOpenChange={closeDialog}>
      <Modal className="modal" style={{ width }}>
        <AriaDialog className="dialog">
          <div className="dialog-head">
            <Heading slot="title">{title}</Heading>
            <Button label="Close" icon={X} onPress={closeDialog} />
          </div>
          <div className="dialog-body">{children}</div>
          {actions && <div className="dialog-foot">{actions}</div>}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
