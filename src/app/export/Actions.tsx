import { type ReactElement, useEffect, useRef, useState } from 'react';
import { messageOf } from '../../text/messageOf.ts';
import { Button } from '../controls/Button.tsx';
import { useCloseDialog } from '../controls/Dialog.tsx';

export interface Action {
  readonly title: string;
  /** The signal tells that the dialog was left. */
  run(signal: AbortSignal): Promise<void>;
}

/** The dialog's buttons, the last being the main one. It closes on success, and stays with the cause of a failure. */
export function Actions({ actions, isDisabled }: { actions: readonly Action[]; isDisabled: boolean }): ReactElement {
  const closeDialog = useCloseDialog();
  const [isBusy, setBusy] = useState(false);
  const [fault, setFault] = useState('');
  const running = useRef<AbortController | null>(null);
  useEffect(() => () => running.current?.abort(), []);

  async function run(action: Action): Promise<void> {
    if (isBusy) return;
    running.current = new AbortController();
    const { signal } = running.current;
    setBusy(true);
    setFault('');
    try {
      await action.run(signal);
      if (!signal.aborted) closeDialog();
    } catch (error) {
      setFault(messageOf(error));
    }
    setBusy(false);
  }

  return (
    <div className="export-actions">
      {fault && (
        <p className="note error" role="alert">
          {fault}
        </p>
      )}
      {isBusy && <progress aria-label="Exporting" />}
      {actions.map((action) => (
        <Button
          key={action.title}
          look={action === actions.at(-1) ? 'primary' : 'outlined'}
          isDisabled={isDisabled}
          onPress={() => run(action)}
        >
          {action.title}
        </Button>
      ))}
    </div>
  );
}
