import { type InputHTMLAttributes, type ReactElement, useId, useRef, useState } from 'react';
import { messageOf } from '../../text/messageOf.ts';

/** A message about the stretch of a text from `start` to `end`. */
interface MarkedFault {
  readonly message: string;
  readonly start: number;
  readonly end: number;
}

/** What is wrong with a text, if anything. */
type TextFault = string | MarkedFault | null | undefined;

interface TextInputProps
  extends Pick<InputHTMLAttributes<HTMLInputElement>, 'placeholder' | 'id' | 'inputMode' | 'autoFocus'> {
  readonly label: string;
  readonly value: string;
  readonly isCode?: boolean;
  /** Takes the text, or refuses it by returning or throwing a fault. A refused text stays in the box to be mended. */
  // biome-ignore lint/suspicious/noConfusingVoidType: most callers have nothing to return
  onCommit(text: string): TextFault | void | Promise<TextFault>;
  /** Up and down arrows, as so many steps. */
  onStep?(steps: number): void;
}

function FaultText({ id, text, fault }: { id: string; text: string; fault: string | MarkedFault }): ReactElement {
  return (
    <div id={id} className="fault" role="alert">
      {typeof fault !== 'string' && (
        <code>
          {text.slice(Math.max(0, fault.start - 40), fault.start)}
          <mark>{text.slice(fault.start, Math.min(fault.end, fault.start + 80)) || ' '}</mark>
          {text.slice(fault.end, fault.end + 40)}
        </code>
      )}
      {typeof fault === 'string' ? fault : fault.message}
    </div>
  );
}

/** A box whose text takes effect on Enter or on leaving it; Escape takes it back. */
export function TextInput({ label, value, isCode, onCommit, onStep, ...attributes }: TextInputProps): ReactElement {
  const [typed, setTyped] = useState<string | null>(null);
  const [refused, setRefused] = useState<{ text: string; fault: string | MarkedFault } | null>(null);
  const offered = useRef<string | null>(null);
  const faultId = useId();

  function change(text: string | null): void {
    offered.current = null;
    setTyped(text);
    setRefused(null);
  }

  async function commit(): Promise<void> {
    if (typed === null || typed === offered.current) return;
    if (typed === value) return change(null);
    offered.current = typed;
    const fault = await (async () => onCommit(typed))().catch(messageOf);
    if (offered.current !== typed) return;
    if (fault) setRefused({ text: typed, fault });
    else change(null);
  }

  return (
    <div className="text-input">
      <input
        type="text"
        className={isCode ? 'code' : undefined}
        aria-label={label}
        aria-invalid={refused !== null}
        aria-describedby={refused ? faultId : undefined}
        data-editing={typed === null ? undefined : ''}
        spellCheck={false}
        autoComplete="off"
        value={typed ?? value}
        onChange={(event) => change(event.target.value)}
        onBlur={commit}
        onKeyDown={(event) => {
          const sign = { ArrowUp: 1, ArrowDown: -1 }[event.key];
          if (event.key === 'Enter') void commit();
          if (event.key === 'Escape' && typed !== null) {
            event.stopPropagation();
            change(null);
          }
          if (sign && onStep && typed === null) {
            event.preventDefault();
            onStep(sign * (event.shiftKey ? 10 : 1));
          }
        }}
        {...attributes}
      />
      {refused && <FaultText id={faultId} {...refused} />}
    </div>
  );
}
