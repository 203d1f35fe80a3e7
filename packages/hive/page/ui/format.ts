const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const decimal = new Intl.NumberFormat('en-US', { maximumFractionDigits: 2 });
const significant = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });
const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 4 });
const monthAndDay = new Intl.DateTimeFormat('en-US', { month: 'short', day: 'numeric' });

/** Spelled out, 1e300 would be wider than any window. */
function orExponent(format: Intl.NumberFormat, value: number): string {
  const size = Math.abs(value);
  return size >= 1e15 || (size > 0 && size < 1e-6) ? value.toExponential(2) : format.format(value);
}

export const formatNumber = (value: number): string =>
  orExponent(Math.abs(value) < 1 ? significant : decimal, value);

export const formatCompact = (value: number): string => orExponent(compact, value);

export const counted = (count: number, noun: string): string =>
  `${whole.format(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Rounds down, so that 99.9999% never reads as 100%. */
export function formatPercent(percent: number, decimals = 1): string {
  const scale = 10 ** decimals;
  const rounded = Math.floor(percent * scale + 1e-6) / scale;
  return `${rounded.toLocaleString('en-US', { maximumFractionDigits: decimals })}%`;
}

const UNITS = [
  ['d', 86_400_000],
  ['h', 3_600_000],
  ['min', 60_000],
  ['s', 1000],
  ['ms', 1],
] as const;

function unitFor(ms: number): readonly [string, number] {
  return UNITS.find(([, size]) => Math.abs(ms) >= size) ?? ['µs', 0.001];
}

export function formatDuration(ms: number): string {
  if (ms === 0) return '0 ms';
  const [unit, size] = unitFor(ms);
  return `${orExponent(significant, ms / size)} ${unit}`;
}

/** A tick on an axis of durations, with the digits that tell it from one `step` away. */
export function formatOffset(ms: number, step: number): string {
  if (ms === 0) return '0';
  if (Math.abs(ms) >= 86_400_000) return formatDuration(ms);
  const [unit, size] = unitFor(Math.min(Math.abs(ms), 1000));
  const decimals = Math.min(9, Math.max(0, Math.ceil(-Math.log10(step / size) - 1e-9)));
  return `${(ms / size).toLocaleString('en-US', { maximumFractionDigits: decimals })} ${unit}`;
}

const pad = (value: number, length = 2): string => String(value).padStart(length, '0');

export function formatDay(time: number): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return '?';
  const isThisYear = date.getFullYear() === new Date().getFullYear();
  return `${monthAndDay.format(date)}${isThisYear ? '' : `, ${date.getFullYear()}`}`;
}

/** On a 24-hour clock, in the browser's time zone. */
export function formatClock(time: number, precision: 'minute' | 'second' | 'millisecond' = 'second'): string {
  const date = new Date(time);
  const minute = `${pad(date.getHours())}:${pad(date.getMinutes())}`;
  if (precision === 'minute') return minute;
  const second = `${minute}:${pad(date.getSeconds())}`;
  return precision === 'second' ? second : `${second}.${pad(date.getMilliseconds(), 3)}`;
}

/** With the day, unless that is today. */
export function formatTime(time: number, precision?: 'minute' | 'second' | 'millisecond'): string {
  const day = formatDay(time);
  return `${day === formatDay(Date.now()) ? '' : `${day} `}${formatClock(time, precision)}`;
}

export const formatPeriod = (start: number, end: number): string =>
  `${formatTime(start)} – ${formatDay(start) === formatDay(end) ? formatClock(end) : formatTime(end)}`;

/** Any field's value as text. `String()` alone throws on an object that has a `toString` field. */
export function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

export const clip = (text: string, length = 200): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** A group's or a field's value, where absence and emptiness must be seen. */
export function valueLabel(value: unknown): string {
  if (value === undefined || value === null) return '(none)';
  return clip(textOf(value)) || '(empty)';
}

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

/** A fraction as a CSS length. */
export const percent = (fraction: number): string => `${(fraction * 100).toFixed(4)}%`;
