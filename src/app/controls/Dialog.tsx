import { X } from 'lucide-react';
import { createContext, type ReactElement, type ReactNode, useContext } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { Button } from './Button.tsx';

/** Closes the dialog that a component is in. Whoever shows the dialog provides it. */
export const CloseDialogContext = createContext<() => void>(() => {});

export function useCloseDialog(): () => void {
  return useContext(CloseDialogContext);
}

interface DialogProps {
  readonly title: string;
  readonly width?: number;
  /** The buttons along its foot. */
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Dialog({ title, width = 420, actions, children }: DialogProps): ReactElement {
  const closeDialog = useCloseDialog();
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
