import { withUnit } from '../../base/units.ts';
import { shownHelp, fieldText, typedNumber } from '../../design/parameters/shown.ts';
import { useState } from 'react';
import type { Parameter } from '../../design/parameters/parameter.ts';

interface InputProps {
  label: string;
  value: string;
  placeholder?: string;
  apply(text: string): unknown;
}

/** Takes its text when it is finished, and goes back to its value if that is refused. */
export function TextInput({ label, value, placeholder, apply }: InputProps) {
  return (
    <input
      key={value}
      aria-label={label}
      defaultValue={value}
      placeholder={placeholder}
      onBlur={({ target }) => {
        if (target.value !== value) apply(target.value);
        // A new value brings a new input. This one stays if the text was refused, or only said the same in other words.
        target.value = value;
      }}
      onKeyDown={(event) => {
        const { key, currentTarget } = event;
        if (key !== 'Escape' && key !== 'Enter') return;
        event.preventDefault();
        if (key === 'Escape') currentTarget.value = value;
        currentTarget.blur();
      }}
    />
  );
}

/** For a `TextInput` whose text `take` may refuse by throwing. `refusal` is the reason, to be shown beside it. */
export function useRefusal(take: (text: string) => void) {
  const [reason, setReason] = useState('');
  function apply(text: string): void {
    try {
      take(text);
      setReason('');
    } catch (error) {
      setReason((error as Error).message);
    }
  }
  return { apply, refusal: reason && <small role="alert">{reason}</small> };
}

interface NumberProps {
  parameter: Parameter;
  value?: number;
  set(value: number): void;
  /** Present if the field may be left empty. */
  clear?(): void;
}

/** A labelled number outside the inspector. A value out of range is refused beside it, with the reason. */
export function NumberInput({ parameter, value = parameter.absent, set, clear }: NumberProps) {
  const { apply, refusal } = useRefusal((text) => {
    if (clear && text.trim() === '') clear();
    else set(typedNumber(parameter, text));
  });
  return (
    <label className="control number" title={shownHelp(parameter)}>
      <span>{withUnit(parameter.label, parameter.unit)}</span>
      <TextInput
        label={parameter.label}
        value={fieldText(parameter, value)}
        placeholder={clear && 'not set'}
        apply={apply}
      />
      {refusal}
    </label>
  );
}

interface SelectProps<Key extends string> {
  label: string;
  options: Partial<Record<Key, string>> | (readonly [Key, string])[];
  value: Key;
  set(value: NoInfer<Key>): void;
}

export function Select<Key extends string>({ label, options, value, set }: SelectProps<Key>) {
  const entries = Array.isArray(options) ? options : Object.entries<string | undefined>(options);
  return (
    <label className="control">
      <span>{label}</span>
      <select aria-label={label} value={value} onChange={({ target }) => set(target.value as Key)}>
        {entries.map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Tick({ label, value, set }: { label: string; value: boolean; set(value: boolean): void }) {
  return (
    <label className="tick">
      <input type="checkbox" checked={value} onChange={({ target }) => set(target.checked)} />
      {label}
    </label>
  );
}
