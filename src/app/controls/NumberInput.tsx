import type { ReactElement } from 'react';
import { formatNumber, formatWithin, parseNumber } from '../../text/numbers.ts';
import { Row } from './Row.tsx';
import { TextInput } from './TextInput.tsx';

interface NumberInputProps {
  readonly label: string;
  readonly value: number | null;
  readonly min?: number;
  readonly max?: number;
  readonly isWhole?: boolean;
  /** For the arrow keys. */
  readonly step?: number;
  /** The size of the range that the value lives in, which decides the digits shown. */
  readonly span?: number;
  /** Shown within the span; a narrow box has room for fewer. */
  readonly digits?: number;
  readonly placeholder?: string;
  /** It may refuse the value by throwing. */
  onChange(value: number): void;
  /** Makes the box optional. */
  onClear?(): void;
}

export function NumberInput(props: NumberInputProps): ReactElement {
  const {
    label,
    value,
    min = -Infinity,
    max = Infinity,
    isWhole = false,
    span,
    placeholder,
    onChange,
    onClear,
  } = props;
  const { digits = 6 } = props;
  const step = props.step ?? (isWhole ? 1 : span && span / 100);

  function commit(text: string): string | undefined {
    if (onClear && text.trim() === '') return void onClear();
    const number = parseNumber(text);
    if (Number.isNaN(number)) return 'Type a number.';
    if (isWhole && !Number.isInteger(number)) return 'Type a whole number.';
    if (number < min) return `The least is ${formatNumber(min)}.`;
    if (number > max) return `The most is ${formatNumber(max)}.`;
    return void onChange(number);
  }

  return (
    <TextInput
      label={label}
      value={value === null ? '' : span ? formatWithin(value, span, digits) : formatNumber(value, 7)}
      placeholder={placeholder}
      inputMode="decimal"
      onCommit={commit}
      onStep={
        step && value !== null ? (steps) => onChange(Math.min(max, Math.max(min, value + steps * step))) : undefined
      }
    />
  );
}

export function NumberRow(props: NumberInputProps & { hint?: string }): ReactElement {
  return (
    <Row label={props.label} hint={props.hint}>
      <NumberInput {...props} />
    </Row>
  );
}

interface SliderProps extends Pick<NumberInputProps, 'label' | 'isWhole' | 'span'> {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  /** Lets a typed value pass the slider's ends. */
  readonly isOpenEnded?: boolean;
  /** `gesture` names a drag, so that it is undone in one step. */
  onChange(value: number, gesture?: string): void;
}

const SLIDER_STOPS = 200;

/** A slider, with a box to type the same value. */
export function SliderRow({ isOpenEnded, ...props }: SliderProps): ReactElement {
  const { label, value, min, max, isWhole, onChange } = props;
  const stops = isWhole ? max - min : SLIDER_STOPS;
  return (
    <Row label={label}>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={formatWithin(value, max - min)}
        min={0}
        max={stops}
        value={Math.round((stops * (value - min)) / (max - min || 1))}
        onChange={(event) => {
          const stop = event.target.valueAsNumber;
          onChange(
            stop === stops ? max : Number((min + ((max - min) * stop) / stops).toPrecision(15)),
            `slider ${label}`,
          );
        }}
      />
      <div className="slider-value">
        <NumberInput span={max - min} {...props} {...(isOpenEnded && { min: undefined, max: undefined })} />
      </div>
    </Row>
  );
}

type Triple = [number, number, number];

interface VectorProps {
  readonly label: string;
  readonly value: Triple;
  readonly span: number;
  /** How many of the coordinates to offer. */
  readonly dim?: number;
  onChange(value: Triple): void;
}

export function VectorRow({ label, value, span, dim = 3, onChange }: VectorProps): ReactElement {
  return (
    <Row label={label} isWide={dim === 3}>
      {['x', 'y', 'z'].slice(0, dim).map((name, axis) => (
        <NumberInput
          key={name}
          label={`${label} ${name}`}
          value={Math.abs(value[axis]) < 1e-13 * span ? 0 : value[axis]}
          span={span}
          digits={dim === 3 ? 4 : 6}
          onChange={(entry) => onChange(value.with(axis, entry) as Triple)}
        />
      ))}
    </Row>
  );
}
