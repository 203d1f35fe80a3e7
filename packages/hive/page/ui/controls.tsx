import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ALL_DATASETS } from '../../src/page-api.js';
import { useStatus } from '../app/status.js';
import { serviceColor } from './colors.js';
import { clip } from './format.js';
import { Icon, type IconName } from './icons.js';

export type Choices<Value extends string = string> = readonly (readonly [value: Value, label: string])[];

export const choicesOf = <Value extends string>(values: readonly Value[]): Choices<Value> =>
  values.map((value) => [value, clip(value, 80)]);

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  choices: Choices<Value>;
  onChange(value: NoInfer<Value>): void;
}

/** A value that is not among the choices, from an address say, is shown as one more. */
export function Select<Value extends string>({ label, value, choices, onChange }: ChoiceProps<Value>): VNode {
  const all = choices.some(([each]) => each === value) ? choices : [...choices, ...choicesOf([value])];
  return (
    <select
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value as Value)}
    >
      {all.map(([each, text]) => (
        <option key={each} value={each}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function Segments<Value extends string>({
  label,
  value,
  choices,
  onChange,
}: ChoiceProps<Value>): VNode {
  return (
    <fieldset class="segments" aria-label={label}>
      {choices.map(([each, text]) => (
        <button key={each} type="button" aria-pressed={each === value} onClick={() => onChange(each)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}

export function DatasetSelect({ value, onChange }: Pick<ChoiceProps<string>, 'value' | 'onChange'>): VNode {
  const datasets = useStatus().datasets.map(({ slug, name }) => [slug, clip(name, 80)] as const);
  const choices: Choices = [[ALL_DATASETS, 'All datasets'], ...datasets];
  return <Select label="Dataset" value={value.toLowerCase()} choices={choices} onChange={onChange} />;
}

export function Field({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is the child.
    <label class="field">
      <span>{label}</span>
      {children}
    </label>
  );
}

export function IconButton({
  icon,
  label,
  onClick,
}: {
  icon: IconName;
  label: string;
  onClick(): void;
}): VNode {
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}

/** Something chosen, which a click clears. `name` stands for it where the label would not say what it is. */
export function Chip({
  label,
  name = label,
  onClear,
}: {
  label: string;
  name?: string;
  onClear(): void;
}): VNode {
  return (
    <button type="button" class="small chip" aria-label={`Clear ${name}`} onClick={onClear}>
      <bdi>{label}</bdi>
      <Icon name="close" />
    </button>
  );
}

export function IconLink({ icon, label, href }: { icon: IconName; label: string; href: string }): VNode {
  return (
    <a class="icon-button" aria-label={label} title={label} href={href}>
      <Icon name={icon} />
    </a>
  );
}

/** The clipboard API is missing on plain HTTP from another machine, which is how a team shares a hive. */
async function copy(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  function supply(event: ClipboardEvent): void {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  }
  document.addEventListener('copy', supply);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', supply);
  if (!copied) throw new Error('The browser refused to copy.');
}

export function CopyButton({ label, text }: { label: string; text: string }): VNode {
  const [outcome, setOutcome] = useState<{ icon: IconName; label: string }>();
  useEffect(() => {
    if (!outcome) return;
    const timer = setTimeout(() => setOutcome(undefined), 1500);
    return () => clearTimeout(timer);
  }, [outcome]);
  const onClick = (): Promise<void> =>
    copy(text).then(
      () => setOutcome({ icon: 'check', label: 'Copied' }),
      () => setOutcome({ icon: 'error', label: 'The browser refused to copy' }),
    );
  return <IconButton icon={outcome?.icon ?? 'copy'} label={outcome?.label ?? label} onClick={onClick} />;
}

export function Swatch({ color }: { color: string }): VNode {
  return <i class="swatch" style={{ background: color }} />;
}

export function Service({ name }: { name: string }): VNode {
  return (
    <span class="service">
      <Swatch color={serviceColor(name)} />
      <bdi>{clip(name, 60)}</bdi>
    </span>
  );
}

export function Services({ names, most }: { names: string[]; most: number }): VNode {
  return (
    <>
      {names.slice(0, most).map((name) => (
        <Service key={name} name={name} />
      ))}
      {names.length > most && <span class="muted">+{names.length - most}</span>}
    </>
  );
}

interface TextFieldProps {
  label: string;
  value: string;
  onChange(value: string): void;
  placeholder?: string;
  maxLength?: number;
  optional?: boolean;
  /** Makes it a field for a number. */
  range?: { min: number; max?: number; step: number | 'any' };
}

export function TextField({ label, onChange, optional, range, ...rest }: TextFieldProps): VNode {
  const shared = { ...rest, required: !optional, autocomplete: 'off' };
  const onInput = (event: { currentTarget: HTMLInputElement }): void => onChange(event.currentTarget.value);
  return (
    <Field label={optional ? `${label} (optional)` : label}>
      {range ? (
        <input type="number" {...range} {...shared} onInput={onInput} />
      ) : (
        <input {...shared} onInput={onInput} />
      )}
    </Field>
  );
}
