import type { Fields } from './outgoing.js';
import { type Dialect, fieldJson, fitString, quote, readField, simplify, toJson } from './values.js';
import { warnOnce } from './warn.js';

export const MAX_FIELDS = 2000;
export const MAX_EVENT_BYTES = 1_000_000;
export const MAX_NAME_BYTES = 1024;
/** Leaves room for the time, the sample rate and the count of dropped fields. */
const MAX_DATA_BYTES = MAX_EVENT_BYTES - 1000;
const SHORTENED_BYTES = 1024;
const LAST_MS_OF_9999 = 253_402_300_799_999;
const DROPPED_FIELDS = 'meta.dropped_fields';

const VITAL_FIELD =
  /^(?:trace\.(?:link\.)?(?:trace|span|parent)_id|name|duration_ms|service[._]name|error|meta\.(?:annotation_|span_)?type)$/;
const USEFUL_FIELD = /^(?:trace|service|meta|error)\./;

interface Entry {
  name: string;
  json: string;
  bytes: number;
  rank: number;
}

/** A time that RFC 3339 can hold, or else the present. */
export function validTime(time: number): number {
  return time >= 0 && time <= LAST_MS_OF_9999 ? time : Date.now();
}

/** The Events API takes whole rates only. */
export function wholeSampleRate(rate: number): number {
  return rate > 1 ? Math.min(Math.round(rate), 2 ** 31 - 1) : 1;
}

function toEntry(name: string, json: string): Entry {
  const rank = VITAL_FIELD.test(name) ? 0 : USEFUL_FIELD.test(name) ? 1 : 2;
  return { name, json, rank, bytes: Buffer.byteLength(quote(name)) + Buffer.byteLength(json) + 2 };
}

/** Each field's name and the object that has its value: `fields` wins over `constants`. */
function holdersByName(fields: Fields, constants: Readonly<Fields> | undefined): Map<string, object> {
  const holders = new Map<string, object>();
  for (const holder of constants ? [constants, fields] : [fields]) {
    for (const name of Object.keys(holder)) holders.set(name, holder);
  }
  return holders;
}

/** Cuts the longest values first, as far as it takes to fit. */
function shorten(entries: Entry[], dialect: Dialect): void {
  let total = entries.reduce((sum, entry) => sum + entry.bytes, 0);
  for (const entry of entries.toSorted((a, b) => b.bytes - a.bytes)) {
    if (total <= MAX_DATA_BYTES || entry.bytes <= SHORTENED_BYTES) return;
    const shorter = toEntry(entry.name, toJson(JSON.parse(entry.json), dialect, SHORTENED_BYTES));
    total -= entry.bytes - shorter.bytes;
    Object.assign(entry, shorter);
  }
}

/** The fields as plain data within the ingest limits. The slow path, for events that need it. */
export function fitFields(
  fields: Fields,
  constants: Readonly<Fields> | undefined,
  dialect: Dialect,
  maxFields = MAX_FIELDS,
): Fields {
  const named = [...holdersByName(fields, constants)].map(([name, holder]) => ({
    ...toEntry(name, ''),
    holder,
  }));
  named.sort((a, b) => a.rank - b.rank);
  const candidates = named.length > maxFields ? named.slice(0, maxFields - 1) : named;
  let dropped = named.length - candidates.length;

  const entries: Entry[] = [];
  for (const { name, holder } of candidates) {
    const json = fieldJson(readField(holder, name), name, dialect);
    if (json !== undefined) entries.push(toEntry(fitString(name, MAX_NAME_BYTES), json));
  }
  shorten(entries, dialect);

  const fitted: Fields = Object.create(null);
  let room = MAX_DATA_BYTES;
  for (const { name, json, bytes } of entries) {
    if (bytes > room || name in fitted) {
      dropped++;
    } else {
      room -= bytes;
      fitted[name] = JSON.parse(json);
    }
  }
  if (dropped > 0) {
    fitted[DROPPED_FIELDS] = dropped;
    warnOnce('value:fields', `an event was over 2,000 fields or 1 MB; ${DROPPED_FIELDS} counts what it lost`);
  }
  return fitted;
}

/** A deep copy as JSON would make it, for transmissions that keep or print events. No limit on fields. */
export function snapshot(fields: Fields, constants: Readonly<Fields> | undefined, dialect: Dialect): Fields {
  const entries: [string, unknown][] = [];
  for (const [name, holder] of holdersByName(fields, constants)) {
    const simple = simplify(readField(holder, name), name, dialect);
    if (typeof simple === 'string') entries.push([name, simple]);
    else if (simple !== undefined || dialect === 'span')
      entries.push([name, JSON.parse(toJson(simple, dialect))]);
  }
  return Object.fromEntries(entries);
}
