import { HttpError, isClassicKey } from '../http.js';
import { DATASET_TOO_LONG, exceededLimit, MAX_DATASET_LENGTH, MAX_EVENTS, tooManyEvents } from '../limits.js';
import type { Decoded, Fields, Origin } from '../types.js';
import { asList, asMessage, asText, FieldSet, Invalid } from './attributes.js';
import {
  idOf,
  kindOf,
  nanosecondsOf,
  statusCodeOf,
  takeSampleRate,
  thresholdSampleRate,
  toEpochMs,
  traceIdOf,
} from './span-parts.js';

const STATUS_ERROR = 2;
const INSTRUMENTATION_LIBRARY =
  /^(io\.opentelemetry|opentelemetry\.instrumentation|OpenTelemetry(\.|::)Instrumentation|go\.opentelemetry\.io\/contrib\/instrumentation|@opentelemetry\/instrumentation)/;
/** These place an event in its trace. No attribute may set them, even where the event itself has none. */
const STRUCTURAL_FIELDS = ['trace.span_id', 'trace.parent_id', 'meta.annotation_type'];

/** What the spans of one resource and scope share. */
interface Scope {
  dataset: string;
  fields: FieldSet;
}

/** What a span's events and links take from it. */
interface Owner {
  scope: Scope;
  traceId: string;
  spanId: string;
  name: string;
  start: bigint;
  failed: boolean;
  sampleRate: number;
}

export interface Translation {
  origin: Origin;
  datasetHeader: string;
  /** Resource attributes are copied to every event, so a small request can stand for a great many bytes. */
  maxExpandedBytes: number;
}

/** Turns an `ExportTraceServiceRequest`, in the shape of OTLP/JSON, into the events that Honeycomb would. */
export function translate(request: unknown, translation: Translation): Decoded {
  try {
    return new Translator(translation).run(request);
  } catch (error) {
    throw error instanceof Invalid ? new HttpError(400, `request is not valid OTLP: ${error.reason}`) : error;
  }
}

class Translator {
  readonly #decoded: Decoded = [];
  readonly #translation: Translation;
  #expandedBytes = 0;

  constructor(translation: Translation) {
    this.#translation = translation;
  }

  run(request: unknown): Decoded {
    for (const item of asList(asMessage(request, 'the body').resourceSpans, 'resourceSpans')) {
      const { resource, scopeSpans } = asMessage(item, 'an item of resourceSpans');
      const resourceFields = new FieldSet(this.#charge);
      resourceFields.addAttributes(asMessage(resource, 'resource').attributes);
      const dataset = this.#datasetFor(resourceFields.data['service.name']);
      for (const group of asList(scopeSpans, 'scopeSpans')) {
        const { scope, spans } = asMessage(group, 'an item of scopeSpans');
        const shared = { dataset, fields: this.#scopeFields(asMessage(scope, 'scope'), resourceFields) };
        for (const span of asList(spans, 'spans')) this.#attempt(() => this.#addSpan(span, shared));
      }
    }
    return this.#decoded;
  }

  readonly #charge = (bytes: number): void => {
    const { maxExpandedBytes } = this.#translation;
    this.#expandedBytes += bytes;
    if (this.#expandedBytes > maxExpandedBytes)
      throw new HttpError(413, `request is larger than ${maxExpandedBytes} bytes once flattened into events`);
  };

  #datasetFor(serviceName: unknown): string {
    const { origin, datasetHeader } = this.#translation;
    if (datasetHeader && isClassicKey(origin.writeKey)) return datasetHeader;
    const name = typeof serviceName === 'string' ? serviceName.trim() : '';
    return name === '' || name.startsWith('unknown_service') ? 'unknown_service' : name;
  }

  #scopeFields(scope: Fields, resourceFields: FieldSet): FieldSet {
    const fields = new FieldSet(this.#charge);
    fields.addAll(resourceFields);
    const name = asText(scope.name, 'the scope name');
    const version = asText(scope.version, 'the scope version');
    if (name) fields.set('library.name', name);
    if (version) fields.set('library.version', version);
    if (INSTRUMENTATION_LIBRARY.test(name)) fields.set('telemetry.instrumentation_library', true);
    fields.addAttributes(scope.attributes);
    return fields;
  }

  /** An invalid span, span event or link costs only itself. */
  #attempt(add: () => void): void {
    if (this.#decoded.length >= MAX_EVENTS) throw tooManyEvents();
    try {
      add();
    } catch (error) {
      if (!(error instanceof Invalid)) throw error;
      this.#decoded.push(error.reason);
    }
  }

  #addSpan(item: unknown, scope: Scope): void {
    const span = asMessage(item, 'a span');
    const traceId = traceIdOf(span.traceId);
    const spanId = idOf(span.spanId, 'spanId');
    if (!traceId || !spanId) throw new Invalid(`a span has no ${traceId ? 'spanId' : 'traceId'}`);
    const parentId = idOf(span.parentSpanId, 'parentSpanId');
    const name = asText(span.name, 'a span name');
    const start = nanosecondsOf(span.startTimeUnixNano, 'startTimeUnixNano');
    const end = nanosecondsOf(span.endTimeUnixNano, 'endTimeUnixNano');
    const events = asList(span.events, 'events');
    const links = asList(span.links, 'links');
    const status = asMessage(span.status, 'status');
    const statusCode = statusCodeOf(status.code);
    const statusMessage = asText(status.message, 'the status message');
    const traceState = asText(span.traceState, 'traceState');
    const failed = statusCode === STATUS_ERROR;
    const kind = kindOf(span.kind);

    const fields = new FieldSet(this.#charge);
    fields.set('name', name);
    fields.set('type', kind);
    fields.set('span.kind', kind);
    fields.set('duration_ms', start > 0n && end > start ? Number(end - start) / 1e6 : 0);
    fields.set('status_code', statusCode);
    fields.set('span.num_events', events.length);
    fields.set('span.num_links', links.length);
    if (statusMessage) fields.set('status_message', statusMessage);
    if (traceState) fields.set('trace.trace_state', traceState);
    if (failed) fields.set('error', true);
    addAttributes(fields, scope, span.attributes, traceId);
    fields.set('trace.span_id', spanId);
    if (parentId) fields.set('trace.parent_id', parentId);
    if (end < start) fields.set('meta.invalid_duration', true);

    const sampleRate = takeSampleRate(fields.data) ?? thresholdSampleRate(traceState) ?? 1;
    const owner = { scope, traceId, spanId, name, start, failed, sampleRate };
    this.#push(fields, start, owner);
    for (const event of events) this.#attempt(() => this.#addSpanEvent(event, owner, fields));
    for (const link of links) this.#attempt(() => this.#addLink(link, owner));
  }

  #addSpanEvent(item: unknown, owner: Owner, spanFields: FieldSet): void {
    const event = asMessage(item, 'a span event');
    const name = asText(event.name, 'a span event name');
    const time = nanosecondsOf(event.timeUnixNano, 'timeUnixNano') || owner.start;
    const fields = new FieldSet(this.#charge);
    fields.set('name', name);
    fields.set('meta.time_since_span_start_ms', Math.max(0, Number(time - owner.start) / 1e6));
    if (time < owner.start) fields.set('meta.invalid_time_since_span_start', true);
    annotate(fields, 'span_event', event.attributes, owner);
    this.#push(fields, time, owner);
    if (name === 'exception') this.#copyException(fields.data, spanFields);
  }

  /** Honeycomb shows the first recorded exception on the span as well. */
  #copyException(exception: Fields, spanFields: FieldSet): void {
    if (spanFields.data['exception.message'] !== undefined || spanFields.data['exception.type'] !== undefined)
      return;
    for (const part of ['type', 'message', 'stacktrace', 'escaped']) {
      const name = `exception.${part}`;
      if (exception[name] !== undefined) spanFields.data[name] ??= exception[name];
    }
  }

  #addLink(item: unknown, owner: Owner): void {
    const link = asMessage(item, 'a link');
    const fields = new FieldSet(this.#charge);
    annotate(fields, 'link', link.attributes, owner);
    fields.set('trace.link.trace_id', traceIdOf(link.traceId));
    fields.set('trace.link.span_id', idOf(link.spanId, 'spanId'));
    this.#push(fields, owner.start, owner);
  }

  #push({ data, size }: FieldSet, nanoseconds: bigint, { scope, sampleRate }: Owner): void {
    const excess = exceededLimit(data, size);
    if (excess) throw new Invalid(excess);
    if (scope.dataset.length > MAX_DATASET_LENGTH) throw new Invalid(DATASET_TOO_LONG);
    const { writeKey, userAgent, receivedAt } = this.#translation.origin;
    const time = toEpochMs(nanoseconds) || receivedAt;
    this.#decoded.push({ writeKey, dataset: scope.dataset, time, sampleRate, data, size, userAgent });
  }
}

function addAttributes(fields: FieldSet, scope: Scope, attributes: unknown, traceId: string): void {
  fields.set('meta.signal_type', 'trace');
  fields.addAll(scope.fields);
  fields.addAttributes(attributes);
  for (const name of STRUCTURAL_FIELDS) if (name in fields.data) delete fields.data[name];
  fields.set('trace.trace_id', traceId);
}

function annotate(fields: FieldSet, type: string, attributes: unknown, owner: Owner): void {
  fields.set('parent_name', owner.name);
  addAttributes(fields, owner.scope, attributes, owner.traceId);
  fields.set('trace.parent_id', owner.spanId);
  fields.set('meta.annotation_type', type);
  if (owner.failed) fields.set('error', true);
  takeSampleRate(fields.data);
}
