import { detailsOf } from '@waggle/sampling/internal';
import type { Context } from '../context.js';

const SAMPLERS = [
  'deterministic',
  'dynamic',
  'emadynamic',
  'emathroughput',
  'totalthroughput',
  'windowedthroughput',
  'rulesbased',
  'override',
];

function family(name: string, type: string, help: string, samples: string[]): string {
  return [
    `# HELP ${name} ${help}`,
    `# TYPE ${name} ${type}`,
    ...samples.map((sample) => name + sample),
    '',
  ].join('\n');
}

const counter = (name: string, help: string, value: number) => family(name, 'counter', help, [` ${value}`]);
const gauge = (name: string, help: string, value: number) => family(name, 'gauge', help, [` ${value}`]);

const summary = (name: string, help: string, sum: number, count: number) =>
  family(name, 'summary', help, [`_sum ${sum}`, `_count ${count}`]);

function counterBy(name: string, help: string, label: string, values: Record<string, number>): string {
  const samples = Object.entries(values).map(([key, value]) => `{${label}=${JSON.stringify(key)}} ${value}`);
  return family(name, 'counter', help, samples);
}

/** Prometheus's text format, under Refinery's names where it has one. */
export function renderMetrics({ pipeline, requests, gate, maxMemoryBytes }: Context): string {
  const sampling = detailsOf(pipeline.sampler);
  const { traces, stress } = sampling;
  const totals = pipeline.stats();
  const sending = pipeline.client.stats();
  const memory = process.memoryUsage();
  const decided = traces.kept + traces.dropped;
  const spans = sampling.received - sampling.untraced;
  return [
    counter('relay_events_received', 'Events acknowledged.', totals.received),
    counter('relay_events_sent', 'Events that the upstream took.', totals.sent),
    counter('relay_events_sampled_out', 'Events of traces that were not kept.', totals.sampledOut),
    counter('events_dropped', 'Events that were kept, but lost.', totals.dropped),
    counterBy(
      'relay_events_dropped',
      'Events that were kept, but lost, by cause.',
      'reason',
      totals.droppedByReason,
    ),
    gauge('relay_events_pending', 'Events waiting for a decision or for the upstream.', totals.pending),
    counter('relay_events_invalid', 'Events answered with 400.', requests.invalidEvents),
    counterBy(
      'relay_requests_refused',
      'Requests with events that were refused whole.',
      'status',
      requests.refused,
    ),
    counter('incoming_router_batch', 'Batch requests taken.', requests.batch),
    counter('incoming_router_event', 'Single-event requests taken.', requests.event),
    counter('incoming_router_otlp', 'OTLP requests taken.', requests.otlp),
    counter('incoming_router_proxied', 'Requests passed to the upstream.', requests.proxied),
    counter('incoming_router_dropped', 'Requests answered with 429.', requests.refused[429] ?? 0),
    counter('incoming_router_span', 'Events with a trace id.', spans),
    counter('incoming_router_nonspan', 'Events without a trace id, passed on unsampled.', sampling.untraced),
    counter('span_received', 'Events given to the sampler.', spans),
    counter('span_processed', 'The same as span_received, since no queue lies between.', spans),
    counter('trace_accepted', 'Traces that entered the buffer.', decided + sampling.pendingTraces),
    counter('trace_sent_cache_hit', 'Events that followed an earlier decision.', sampling.late),
    counter('trace_send_kept', 'Traces kept.', traces.kept),
    counter('trace_send_dropped', 'Traces not kept.', traces.dropped),
    counter('trace_send_has_root', 'Traces decided with their root.', decided - traces.withoutRoot),
    counter('trace_send_no_root', 'Traces decided without their root.', traces.withoutRoot),
    summary('trace_span_count', 'Events in a trace when it was decided.', traces.events, decided),
    summary('trace_duration_ms', 'How long a trace waited for that.', Math.round(traces.waitedMs), decided),
    ...Object.entries(traces.bySendReason).map(([reason, count]) =>
      counter(`trace_send_${reason}`, `Traces decided with the send reason ${reason}.`, count),
    ),
    ...SAMPLERS.flatMap((name) => {
      const { kept = 0, dropped = 0, rateSum = 0 } = sampling.bySampler[name] ?? {};
      return [
        counter(`${name}_num_kept`, 'Traces that this sampler kept.', kept),
        counter(`${name}_num_dropped`, 'Traces that this sampler did not keep.', dropped),
        summary(`${name}_sample_rate`, 'Its rates.', rateSum, kept + dropped),
      ];
    }),
    gauge('collect_cache_entries', 'Traces waiting for a decision.', sampling.pendingTraces),
    gauge('relay_buffer_bytes', 'Estimated memory of the waiting traces.', sampling.pendingBytes),
    gauge('relay_send_queue_bytes', 'Encoded events waiting for the upstream.', sending.pendingBytes),
    gauge('relay_max_memory_bytes', 'The memory cap.', maxMemoryBytes),
    gauge('memory_heap_allocation', 'Bytes of JavaScript heap in use.', memory.heapUsed),
    gauge('process_resident_memory_bytes', 'Resident memory.', memory.rss),
    gauge('stress_level', 'Demand for memory, from 0 to 100.', stress.level),
    gauge('stress_relief_activated', '1 while stress relief is on.', Number(stress.active)),
    counter('relay_stress_activations', 'Times that stress relief came on.', stress.activations),
    counter('kept_from_stress', 'Traces that stress relief kept.', stress.kept),
    counter('dropped_from_stress', 'Traces that stress relief did not keep.', stress.dropped),
    counter('relay_rules_reloads', 'Times that changed rules were loaded.', sampling.reloads),
    counter('relay_rules_reload_failures', 'Times that changed rules were refused.', sampling.reloadFailures),
    counter('relay_auth_failures', 'Look-ups at /1/auth that got no usable answer.', gate.directory.failures),
  ].join('');
}
