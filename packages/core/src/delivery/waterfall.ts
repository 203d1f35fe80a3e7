import type { Fields } from '../tracing/fields.js';

export interface DrawnEvent {
  /** Epoch milliseconds. */
  time: number;
  fields: Fields;
}

export interface WaterfallStyle {
  columns?: number | undefined;
  colors?: boolean | undefined;
}

interface Row extends DrawnEvent {
  depth: number;
}

const MAX_INDENT = 12;
const RED = 31;
const DIM = 2;
const SERVICE_COLORS = [36, 33, 35, 32, 34];
const UNPRINTABLE = /[\p{Cc}\p{Cf}\u2028\u2029]/gu;

/** Field text comes from anyone, and must not steer the terminal. */
function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  return text.slice(0, 200).replace(UNPRINTABLE, '\ufffd');
}

function fit(text: string, width: number): string {
  const characters = [...text];
  if (characters.length > width) return `${characters.slice(0, width - 1).join('')}…`;
  return text + ' '.repeat(width - characters.length);
}

function durationOf({ fields }: DrawnEvent): number {
  return Number.isFinite(fields.duration_ms) ? Math.max(0, fields.duration_ms as number) : 0;
}

function formatDuration(ms: number): string {
  return ms >= 1000 ? `${(ms / 1000).toFixed(2)} s` : `${ms.toFixed(ms < 10 ? 2 : 1)} ms`;
}

/** Depth first, siblings by start. A span whose parent is missing, or in a loop, starts a tree of its own. */
function toRows(events: DrawnEvent[]): Row[] {
  const sorted = events.toSorted((a, b) => a.time - b.time);
  const ids = new Set(sorted.map(({ fields }) => fields['trace.span_id']));
  ids.delete(undefined);
  const children = new Map<unknown, DrawnEvent[]>();
  for (const event of sorted) {
    const parentId = event.fields['trace.parent_id'];
    if (ids.has(parentId) && !children.get(parentId)?.push(event)) children.set(parentId, [event]);
  }
  const rows: Row[] = [];
  const seen = new Set<DrawnEvent>();
  for (const top of [...sorted.filter(({ fields }) => !ids.has(fields['trace.parent_id'])), ...sorted]) {
    const stack: [DrawnEvent, number][] = [[top, 0]];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const [event, depth] = next;
      if (seen.has(event)) continue;
      seen.add(event);
      rows.push({ ...event, depth });
      const id = event.fields['trace.span_id'];
      for (const child of children.get(id)?.reverse() ?? []) stack.push([child, depth + 1]);
      children.delete(id);
    }
  }
  return rows;
}

function labelOf({ fields, depth }: Row): string {
  const indent = '  '.repeat(Math.min(depth, MAX_INDENT));
  if (fields['meta.annotation_type'] === 'link') return `${indent}→ ${textOf(fields['trace.link.trace_id'])}`;
  if (fields['meta.annotation_type']) return `${indent}· ${textOf(fields.name)}`;
  const isRequest = fields.name === 'request' && fields['request.method'];
  const name = isRequest ? fields['request.method'] : (fields.name ?? '(unnamed)');
  const detail = isRequest
    ? (fields['http.route'] ?? fields['request.path'])
    : (fields['db.query'] ?? textOf(fields.url).replace(/^\w+:\/\/[^/]*/, ''));
  const words = [name, detail, fields['response.status_code']].map(textOf).filter(Boolean);
  return `${indent}${fields.error ? '✗ ' : ''}${words.join(' ')}`;
}

/** One trace as lines of text: a tree of spans, each with its service, duration and bar. */
export function drawWaterfall(events: DrawnEvent[], { columns, colors }: WaterfallStyle = {}): string {
  const rows = toRows(events);
  const start = rows.reduce((earliest, row) => Math.min(earliest, row.time), Number.POSITIVE_INFINITY);
  const length = rows.reduce((longest, row) => Math.max(longest, row.time - start + durationOf(row)), 0);
  const serviceOf = ({ fields }: Row): string => textOf(fields['service.name'] ?? fields.service_name);
  const services = [...new Set(rows.map(serviceOf))];
  const serviceWidth = Math.min(16, Math.max(1, ...services.slice(0, 100).map((service) => service.length)));
  const free = Math.min(160, Math.max(60, columns || 100)) - serviceWidth - 13;
  const labelWidth = Math.ceil(free * 0.55);
  const barWidth = free - labelWidth;
  const paint = (code: number | undefined, text: string): string =>
    colors ? `\x1b[${code}m${text}\x1b[0m` : text;

  const lines = rows.flatMap((row) => {
    const { error, 'meta.annotation_type': isAnnotation } = row.fields;
    const scale = barWidth / (length || 1);
    const offset = Math.min(barWidth - 1, Math.floor((row.time - start) * scale));
    const cells = Math.max(1, Math.min(barWidth - offset, Math.round(durationOf(row) * scale)));
    const color = SERVICE_COLORS[services.indexOf(serviceOf(row)) % SERVICE_COLORS.length];
    const line = [
      paint(color, fit(serviceOf(row), serviceWidth)),
      fit(labelOf(row), labelWidth),
      paint(DIM, (isAnnotation ? '' : formatDuration(durationOf(row))).padStart(9)),
      ' '.repeat(offset) + paint(error ? RED : color, isAnnotation ? '◆' : '█'.repeat(cells)),
    ].join(' ');
    if (typeof error !== 'string' || error === '') return line;
    const margin = ' '.repeat(serviceWidth + 3 + 2 * Math.min(row.depth, MAX_INDENT));
    return [line, margin + paint(RED, fit(textOf(error), Math.max(10, free + 10 - margin.length)).trimEnd())];
  });
  const spans = rows.filter(({ fields }) => !fields['meta.annotation_type']).length;
  const traceId = textOf(rows[0]?.fields['trace.trace_id']);
  return [
    `trace ${traceId}  ${spans} span${spans === 1 ? '' : 's'}  ${formatDuration(length)}`,
    ...lines,
  ].join('\n');
}
