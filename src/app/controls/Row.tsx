import { ChevronRight } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

interface RowProps {
  readonly label: string;
  readonly hint?: string;
  /** Gives the controls some of a short label's room. */
  readonly isWide?: boolean;
  readonly children: ReactNode;
}

/** A line of a form. Its controls carry their own accessible names, since a line may hold several. */
export function Row({ label, hint, isWide, children }: RowProps): ReactElement {
  return (
    <div className={isWide ? 'row wide' : 'row'}>
      <span className="row-label" title={hint}>
        {label}
      </span>
      <div className="row-controls">{children}</div>
    </div>
  );
}

interface SectionProps {
  readonly title: string;
  readonly open?: boolean;
  readonly children: ReactNode;
  onToggle?(isOpen: boolean): void;
}

/** Rows of a form that can be folded away. */
export function Section({ title, open = false, onToggle, children }: SectionProps): ReactElement {
  return (
    <details className="section" open={open} onToggle={(event) => onToggle?.(event.currentTarget.open)}>
      <summary>
        <ChevronRight size={13} aria-hidden />
        <span>{title}</span>
      </summary>
      <div className="form">{children}</div>
    </details>
  );
}

export function Hint({ children }: { children: ReactNode }): ReactElement {
  return <p className="hint">{children}</p>;
}

/** Names with their values. */
export function Facts({ rows }: { rows: readonly (readonly [name: string, text: string])[] }): ReactElement {
  return (
    <dl className="facts">
      {rows.map(([name, text], index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a field may be named like another row
        <div key={index}>
          <dt>{name}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}
