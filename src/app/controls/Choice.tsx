import type { ReactElement } from 'react';
import { Row } from './Row.tsx';

export type Option<Value> = readonly [value: Value, title: string];

interface SelectProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly Option<Value>[];
  onChange(value: Value): void;
}

export function Select<Value extends string | number | null>({
  label,
  value,
  options,
  onChange,
}: SelectProps<Value>): ReactElement {
  const offered = options.some(([each]) => each === value) ? options : [...options, [value, String(value)] as const];
  return (
    <select
      aria-label={label}
      value={value ?? ''}
      onChange={(event) => onChange(offered[event.target.selectedIndex][0])}
    >
      {offered.map(([each, title]) => (
        <option key={each} value={each ?? ''}>
          {title}
        </option>
      ))}
    </select>
  );
}

export function SelectRow<Value extends string | number | null>(props: SelectProps<Value>): ReactElement {
  return (
    <Row label={props.label}>
      <Select {...props} />
    </Row>
  );
}

interface CheckProps {
  readonly label: string;
  readonly value: boolean;
  onChange(value: boolean): void;
}

export function Check({ label, value, onChange }: CheckProps): ReactElement {
  return (
    <label className="check">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

export function CheckRow(props: CheckProps): ReactElement {
  return (
    <Row label="">
      <Check {...props} />
    </Row>
  );
}
