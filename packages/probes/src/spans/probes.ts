import { currentSpan, type Span } from '@waggle/core/internal';
import { state, subscribe, unsubscribe } from '../state.js';
import type { Probe, TransactionId, TransactionMessage } from '../types.js';
import { toFields } from './fields.js';
import { abandon, replacing, type SpanOptions, startSpan } from './start-span.js';

const MAX_OPEN_SPANS = 10_000;
const READ_APART = ['name', 'error'];

export type ProbeOptions = SpanOptions;

function addProbeEvent({ id, object, parentObject, caller }: Probe): void {
  const span = currentSpan();
  if (!span) return;
  const fields = span.trace.recording && {
    ...toFields(caller.props),
    ...toFields(object.props, 'probe.object.'),
    'probe.class': object.className,
    'probe.object_id': object.id,
    ...(id !== null && { 'probe.id': id }),
    ...(parentObject && { 'probe.parent_class': parentObject.className, 'probe.parent_id': parentObject.id }),
    'code.function.name': caller.functionName,
    'code.file.path': caller.filename,
    'code.line.number': caller.line,
  };
  span.addEvent(`${object.className}.${caller.functionName}`, fields);
}

function nameOf(metadata: unknown, otherwise: string): string {
  const name = typeof metadata === 'string' ? metadata : (metadata as { name?: unknown } | null)?.name;
  return typeof name === 'string' ? name : otherwise;
}

const fieldsOf = (metadata: unknown) =>
  typeof metadata === 'string' ? {} : toFields(metadata, '', READ_APART);

function begin(options: ProbeOptions): () => void {
  const open = new Map<TransactionId, Span>();

  function onStart({ id, metadata }: TransactionMessage): void {
    const span = startSpan({ name: nameOf(metadata, 'transaction'), 'meta.type': 'transaction' }, options);
    if (!span) return;
    abandon(open.get(id));
    if (open.set(id, span).size > MAX_OPEN_SPANS) {
      const [oldestId, oldest] = open.entries().next().value as [TransactionId, Span];
      open.delete(oldestId);
      abandon(oldest);
    }
    if (span.fields) span.addContext({ ...fieldsOf(metadata), 'transaction.id': String(id) });
  }

  function onContinue({ id, metadata }: TransactionMessage): void {
    open.get(id)?.addEvent(nameOf(metadata, 'continue'), fieldsOf(metadata));
  }

  function onEnd({ id, metadata }: TransactionMessage): void {
    const span = open.get(id);
    if (!span) return;
    open.delete(id);
    try {
      const error = metadata instanceof Error ? metadata : (metadata as { error?: unknown } | null)?.error;
      if (error) span.recordError(error);
      if (span.fields && error !== metadata) span.addContext(toFields(metadata, '', ['error']));
    } finally {
      span.end();
    }
  }

  subscribe(state.probes, addProbeEvent);
  subscribe(state.starts, onStart);
  subscribe(state.continuations, onContinue);
  subscribe(state.ends, onEnd);
  return () => {
    unsubscribe(state.probes, addProbeEvent);
    unsubscribe(state.starts, onStart);
    unsubscribe(state.continuations, onContinue);
    unsubscribe(state.ends, onEnd);
    for (const span of open.values()) abandon(span);
  };
}

/** Turns transactions into spans, and class probes into span events. Returns a function that stops it. */
export function traceProbes(options: ProbeOptions = {}): () => void {
  return replacing(state, () => begin(options));
}
