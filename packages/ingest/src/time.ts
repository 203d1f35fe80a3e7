const RFC_3339 = /^(\d{4})-(\d\d)-(\d\d)[Tt ](\d\d):(\d\d):(\d\d)(\.\d+)? ?(?:[Zz]|([+-])(\d\d):?(\d\d))?$/;
const EPOCH = /^\d{1,20}(\.\d+)?$/;
const FRACTION_START = 20;
const YEAR_10000 = Date.UTC(10_000, 0);

const toMicrosecond = (ms: number): number => Math.round(ms * 1000) / 1000;

/** The unit shows in the magnitude: 1e11 is the year 5138 in seconds, and 1973 in milliseconds. */
function fromEpoch(count: number): number {
  if (count < 1e11) return count * 1000;
  if (count < 1e14) return count;
  return count < 1e17 ? count / 1000 : count / 1e6;
}

function fromText(text: string): number {
  const match = RFC_3339.exec(text);
  if (!match) return EPOCH.test(text) ? fromEpoch(Number(text)) : Number.NaN;
  const year = Number(match[1]);
  // Go writes a time that was never set as the year 1.
  if (year === 1) return 0;
  const month = Number(match[2]) - 1;
  const day = Number(match[3]);
  const hour = Number(match[4]);
  const minute = Number(match[5]);
  const second = Number(match[6]);
  if (year < 100 || month < 0 || month > 11 || day < 1 || hour > 23 || minute > 59 || second > 60)
    return Number.NaN;
  if (day > 28 && Date.UTC(year, month, day) >= Date.UTC(year, month + 1)) return Number.NaN;
  const offset = match[8] ? (match[8] === '-' ? -1 : 1) * (Number(match[9]) * 60 + Number(match[10])) : 0;
  return Date.UTC(year, month, day, hour, minute - offset, second) + Number(match[7] ?? 0) * 1000;
}

/** The last whole second seen, as text up to its decimal point and as a number. */
let lastSecond = { text: '1970-01-01T00:00:00.', ms: 0 };

/** Events come in runs within one second, and then only the fraction needs reading. */
function fromTextCached(text: string): number {
  const end = text.length - 1;
  if (
    end <= FRACTION_START ||
    end > FRACTION_START + 9 ||
    text[end] !== 'Z' ||
    text[FRACTION_START - 1] !== '.'
  )
    return fromText(text);
  const prefix = text.slice(0, FRACTION_START);
  if (prefix !== lastSecond.text) lastSecond = { text: prefix, ms: fromText(`${prefix}0Z`) };
  let fraction = 0;
  let scale = 1;
  for (let at = FRACTION_START; at < end; at++, scale *= 10) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) return fromText(text);
    fraction = fraction * 10 + digit;
  }
  return lastSecond.ms + (fraction * 1000) / scale;
}

/**
 * Epoch milliseconds, to the microsecond, from RFC 3339 text or from epoch seconds, milliseconds, microseconds
 * or nanoseconds. Undefined for anything else, and outside the years 1970 to 9999.
 */
export function parseTime(value: unknown): number | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const ms = typeof value === 'string' ? fromTextCached(value) : fromEpoch(value);
  return ms >= 0 && ms < YEAR_10000 ? toMicrosecond(ms) : undefined;
}
