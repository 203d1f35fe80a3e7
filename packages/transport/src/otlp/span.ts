import { randomBytes } from 'node:crypto';
import { toSpanId, toTraceId } from '../ids.js';
import { validTime, wholeSampleRate } from '../limits.js';
import type { OutgoingEvent, SpanKind } from '../outgoing.js';
import type { Dialect } from '../values.js';
import { type Attributes, take, toAttributes } from './attributes.js';
import { addConventions, guessKind } from './conventions.js';
import { type Origin, type Origins, removeProcessFields } from './resource.js';

export interface SpanEvent {
  time: bigint;
  name: string;
  attributes: Attributes;
}

export interface Link {
  traceId: string;
  spanId: string;
  traceState: string;
  attributes: Attributes;
}

/** A span in OTLP's terms, for either encoding. Ids are hex; a text that is absent is empty. */
export interface Span {
  origin: Origin;
  traceId: string;
  spanId: string;
  parentId: string;
  traceState: string;
  name: string;
  kind: number;
  start: bigint;
  end: bigint;
  attributes: Attributes;
  events: SpanEvent[];
  links: Link[];
  status: { code: number; message: string };
}

/** In the order of OTLP's enum, which starts at 1. */
const KINDS: unknown[] = ['internal', 'server', 'client', 'producer', 'consumer'];
const UNSET = 0;
const OK = 1;
const ERROR = 2;
/** Keeps start plus duration within 64 bits of nanoseconds. */
const MAX_MS = 9e12;
const IMPLIED_BY_SPAN = ['trace.trace_id', 'trace.parent_id', 'parent_name', 'meta.annotation_type'];

function takeText(attributes: Attributes, name: string): string {
  return String(take(attributes, name) ?? '');
}

function toNanoseconds(time: number): bigint {
  // A double holds the present to the microsecond, and no finer.
  return BigInt(Math.round(Math.min(validTime(time), MAX_MS) * 1000)) * 1000n;
}

function takeStatus(attributes: Attributes, isBridged: boolean, httpFailed: boolean): Span['status'] {
  const stated = isBridged ? attributes.get('status_code') : undefined;
  let message = '';
  // On any other span, a field of this name is the user's own.
  if (stated === UNSET || stated === OK || stated === ERROR) {
    attributes.delete('status_code');
    message = takeText(attributes, 'status_message');
  }
  if (stated === OK) return { code: OK, message: '' };
  const failure = attributes.get('error') || attributes.get('db.error');
  if (stated !== ERROR && !failure && !httpFailed) return { code: UNSET, message: '' };
  return { code: ERROR, message: message || (typeof failure === 'string' ? failure : '') };
}

function addAnnotation(
  span: Span,
  { fields, constants, time, traceState = '' }: OutgoingEvent,
  dialect: Dialect,
): void {
  const attributes = toAttributes(fields, constants, dialect);
  const isLink = attributes.get('meta.annotation_type') === 'link';
  removeProcessFields(attributes);
  for (const name of IMPLIED_BY_SPAN) attributes.delete(name);
  if (!isLink) {
    span.events.push({ time: toNanoseconds(time), name: takeText(attributes, 'name'), attributes });
    return;
  }
  const traceId = toTraceId(takeText(attributes, 'trace.link.trace_id') || span.traceId);
  const spanId = toSpanId(takeText(attributes, 'trace.link.span_id'));
  span.links.push({
    traceId,
    spanId,
    traceState: traceState === span.traceState ? '' : traceState,
    attributes,
  });
}

/** An event with no ids gets random ones, and so becomes a trace of one span. */
export function toSpan(event: OutgoingEvent, dialect: Dialect, origins: Origins): Span {
  const attributes = toAttributes(event.fields, event.constants, dialect);
  const origin = origins.takeFrom(attributes, event.destination.dataset);

  const givenTraceId = takeText(attributes, 'trace.trace_id');
  const traceId = givenTraceId ? toTraceId(givenTraceId) : randomBytes(16).toString('hex');
  if (givenTraceId && givenTraceId !== traceId) attributes.set('meta.original_trace_id', givenTraceId);
  const spanId = takeText(attributes, 'trace.span_id');
  const parentId = takeText(attributes, 'trace.parent_id');

  const name = takeText(attributes, 'name') || String(attributes.get('meta.annotation_type') ?? 'event');
  const statedKind = KINDS.includes(attributes.get('span.kind')) ? take(attributes, 'span.kind') : undefined;
  const kind = (statedKind as SpanKind | undefined) ?? event.kind ?? guessKind(attributes);
  const httpFailed = addConventions(attributes, name, kind);

  const start = toNanoseconds(event.time);
  const duration =
    typeof attributes.get('duration_ms') === 'number' ? Number(take(attributes, 'duration_ms')) : 0;
  const sampleRate = wholeSampleRate(event.sampleRate);
  if (sampleRate > 1 || attributes.has('SampleRate')) attributes.set('SampleRate', sampleRate);

  const span: Span = {
    origin,
    traceId,
    spanId: spanId ? toSpanId(spanId) : randomBytes(8).toString('hex'),
    parentId: parentId && toSpanId(parentId),
    traceState: event.traceState ?? '',
    name,
    kind: KINDS.indexOf(kind) + 1,
    start,
    end: start + BigInt(Math.round(Math.min(Math.max(duration, 0), MAX_MS) * 1e6)),
    attributes,
    events: [],
    links: [],
    status: takeStatus(attributes, statedKind !== undefined, httpFailed),
  };
  for (const annotation of event.annotations ?? []) addAnnotation(span, annotation, dialect);
  return span;
}
