import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { clamp } from '../ui/format.js';

interface TextProps {
  label: string;
  value: string;
  list: string;
  placeholder?: string;
  onChange(value: string): void;
  onFocus?(): void;
}

export function Suggesting({
  label,
  value,
  list,
  placeholder = label.toLowerCase(),
  onChange,
  onFocus,
}: TextProps): VNode {
  return (
    <input
      aria-label={label}
      placeholder={placeholder}
      list={list}
      value={value}
      size={clamp(value.length + 3, 12, 44)}
      spellcheck={false}
      autocomplete="off"
      onInput={(event) => onChange(event.currentTarget.value)}
      onFocus={onFocus}
    />
  );
}

export function Options({ id, values }: { id: string; values: string[] }): VNode {
  return (
    <datalist id={id}>
      {values.map((value) => (
        <option key={value} value={value} />
      ))}
    </datalist>
  );
}

interface NumberProps {
  label: string;
  value: number | undefined;
  placeholder?: string;
  required?: boolean;
  onChange(value: number | undefined): void;
}

/** Keeps the text as typed, so that `-` and `1.` survive on the way to a number. */
export function NumberInput({ label, value, onChange, ...rest }: NumberProps): VNode {
  const [text, setText] = useState(String(value ?? ''));
  const isCurrent = Number(text) === (value ?? 0);
  return (
    <input
      type="number"
      step="any"
      aria-label={label}
      value={isCurrent ? text : String(value ?? '')}
      onInput={({ currentTarget }) => {
        setText(currentTarget.value);
        onChange(currentTarget.value === '' ? undefined : Number(currentTarget.value));
      }}
      {...rest}
    />
  );
}
