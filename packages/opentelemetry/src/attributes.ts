import { contain, type Fields, isOwnField, maskUrl, setField } from '@waggle/core/internal';

const URL_ATTRIBUTES = new Set(['url.full', 'url.original', 'url.path', 'http.url', 'http.target']);

function toValue(key: string, value: unknown): unknown {
  // The app may change its array after handing it over.
  if (Array.isArray(value)) return value.slice();
  if (typeof value !== 'string') return value;
  if (key === 'url.query' || key === 'url.fragment') return maskUrl(`?${value}`).slice(1);
  return URL_ATTRIBUTES.has(key) ? maskUrl(value) : value;
}

/** An attribute named like one of a span's own fields, such as `name`, is kept beside that field. */
export function addAttribute(fields: Fields, key: string, value: unknown): void {
  if (value === undefined || value === null || typeof key !== 'string' || key === '') return;
  setField(fields, isOwnField(key) ? `attribute.${key}` : key, toValue(key, value));
}

export function addAttributes(fields: Fields, attributes: object | undefined): Fields {
  try {
    for (const [key, value] of Object.entries(attributes ?? {})) addAttribute(fields, key, value);
  } catch (error) {
    contain('reading OpenTelemetry attributes', error);
  }
  return fields;
}
