import { InvalidArgumentError } from 'commander';

const UNIT_SECONDS: Record<string, number> = { s: 1, m: 60, h: 3600, d: 86_400, w: 604_800 };
const DECIMAL = /^-?(\d+\.?\d*|\.\d+)$/;
const DATE_TIME = /^(\d{4}-\d\d-\d\d)([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/;

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function parseNumber(text: string): number {
  if (!DECIMAL.test(text)) throw new InvalidArgumentError('It must be a number.');
  return Number(text);
}

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('It must be from 0 to 65535.');
  return Number(text);
}

/** Seconds. */
export function parseDuration(text: string): number {
  const [, amount, unit = ''] = /^(\d+\.?\d*)([smhdw])$/.exec(text) ?? [];
  const seconds = Math.round(Number(amount) * (UNIT_SECONDS[unit] ?? 0));
  if (!(seconds > 0))
    throw new InvalidArgumentError('It must be a length of time, such as 90s, 15m, 2h or 7d.');
  return seconds;
}

/** Unix seconds. A time of day needs its zone, or it would mean one thing here and another in CI. */
export function parseMoment(text: string): number {
  if (/^\d{1,11}$/.test(text)) return Number(text);
  if (text === 'now') return Math.floor(Date.now() / 1000) + 1;
  const day = DATE_TIME.exec(text)?.[1];
  const time = Date.parse(text.replace(' ', 'T'));
  // Date.parse takes the 30th of February for a day in March.
  if (day && !Number.isNaN(time) && new Date(day).toISOString().startsWith(day))
    return Math.floor(time / 1000);
  throw new InvalidArgumentError('It must be Unix seconds, "now", or a time such as 2030-01-31T12:00:00Z.');
}
