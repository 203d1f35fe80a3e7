import { maskQuery, maskUrl } from '@waggle/core/kit';

export type Fields = Record<string, unknown>;

const MAX_FIELDS = 100;
/** A message's own `name` or `error` must not pass for the span's. */
const RESERVED = /^(name|error|duration_ms|service[._]name|__proto__|(trace|meta|error)\..*)$/;

/** Objects are named and not opened: they tend to be sockets and requests, large and full of secrets. */
function toValue(value: unknown): unknown {
  if (typeof value === 'string') return maskUrl(value);
  if (typeof value === 'symbol') return value.toString();
  if (typeof value === 'function') return '[Function]';
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date) return value.toJSON();
  if (value instanceof URL) return maskUrl(value.href);
  if (value instanceof Error) return maskUrl(String(value.message));
  return `[${value.constructor?.name || 'Object'}]`;
}

function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** The default mapping: a field for each own key but `except`, with secret-looking ones masked. */
export function toFields(message: unknown, prefix = '', except: readonly string[] = []): Fields {
  if (message === undefined || message === null) return {};
  if (!isRecord(message)) return { [`${prefix}message`]: toValue(message) };
  const fields: Fields = {};
  for (const key of Object.keys(message).slice(0, MAX_FIELDS)) {
    if (except.includes(key)) continue;
    // Reading through the descriptor leaves getters, which may have effects, uncalled.
    const value: unknown = Object.getOwnPropertyDescriptor(message, key)?.value;
    if (value === undefined) continue;
    const masked = maskQuery({ [key]: toValue(value) }) as Fields;
    fields[prefix + (!prefix && RESERVED.test(key) ? `message.${key}` : key)] = masked[key];
  }
  return fields;
}
