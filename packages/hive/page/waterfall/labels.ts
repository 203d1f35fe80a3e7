import { clip, textOf } from '../ui/format.js';

export type Fields = Record<string, unknown>;

export const ROUTE_FIELDS = ['http.route', 'request.route', 'request.path'] as const;
const STATEMENT_FIELDS = ['db.query', 'db.query.text', 'db.statement', 'exec.file'];
const URL_FIELDS = ['url', 'url.full', 'http.url'];
const STATUS_FIELDS = ['response.status_code', 'http.response.status_code'];

function firstText(fields: Fields, names: readonly string[]): string {
  for (const name of names) {
    const text = textOf(fields[name]);
    if (text) return text;
  }
  return '';
}

export const serviceOf = (fields: Fields, dataset: string): string =>
  firstText(fields, ['service.name', 'service_name']) || dataset;

export const statusOf = (fields: Fields): string => clip(firstText(fields, STATUS_FIELDS), 12);

/** `GET /users/:id` for a served request; else the name, with the statement, address or library that says more. */
export function labelOf(fields: Fields): { name: string; detail: string } {
  const name = clip(textOf(fields.name)) || '(unnamed)';
  const route = clip(firstText(fields, ROUTE_FIELDS));
  if (name === 'request' && route) {
    return { name: `${clip(textOf(fields['request.method']), 20)} ${route}`.trim(), detail: '' };
  }
  const address = firstText(fields, URL_FIELDS).replace(/^\w+:\/\//, '');
  const detail = clip(firstText(fields, STATEMENT_FIELDS) || route || address || textOf(fields['meta.type']));
  return { name, detail: name.includes(detail) ? '' : detail };
}

/** What went wrong, from Beeline's fields or OpenTelemetry's. */
export function failureOf(fields: Fields): { type: string; message: string; stack: string } {
  const own = typeof fields.error === 'boolean' ? '' : textOf(fields.error);
  const status = statusOf(fields);
  return {
    type: firstText(fields, ['error.type', 'exception.type']),
    message:
      own ||
      firstText(fields, ['error.message', 'exception.message', 'status_message', 'db.error']) ||
      (status.startsWith('5') ? `Status ${status}` : 'The span is marked as failed.'),
    stack: firstText(fields, ['error.stack', 'exception.stacktrace', 'db.error_stack']),
  };
}
