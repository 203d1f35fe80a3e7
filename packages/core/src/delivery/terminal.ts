import type { Fields } from '../tracing/fields.js';
import { type DrawnEvent, drawWaterfall } from './waterfall.js';

const MAX_HELD_EVENTS = 5000;
const MAX_REMEMBERED_TRACES = 1000;
const DRAWN_FIELD =
  /^(?:trace\.|service|name$|duration_ms$|error$|url$|db\.query$|http\.route$|meta\.annot|re\w+\.(?:method|path|status_code)$)/;

/** Only what is drawn is held, and cut to more than fits a line, which bounds the bytes too. */
function drawnFields(fields: Fields): Fields {
  const kept = Object.entries(fields).filter(
    ([key, value]) => DRAWN_FIELD.test(key) && typeof value !== 'object',
  );
  return Object.fromEntries(
    kept.map(([key, value]) => [key, typeof value === 'string' ? value.slice(0, 300) : value]),
  );
}

/** A libhoney transmission that draws each trace on standard error once its root has ended. */
export class TerminalTransmission {
  readonly #held = new Map<unknown, DrawnEvent[]>();
  readonly #drawn = new Set<unknown>();
  #heldEvents = 0;

  sendEvent(event: { timestamp: Date | string | number; postData: unknown }): void {
    const fields = event.postData as Fields;
    const traceId = fields['trace.trace_id'];
    const events = this.#held.get(traceId) ?? [];
    this.#held.set(traceId, events);
    events.push({ time: new Date(event.timestamp).getTime(), fields: drawnFields(fields) });
    this.#heldEvents++;
    // The wait lets a span's own events, which follow it, join the drawing.
    if (fields['meta.span_type'] || this.#drawn.has(traceId)) queueMicrotask(() => this.#draw(traceId));
    else if (this.#heldEvents > MAX_HELD_EVENTS) this.#draw(this.#held.keys().next().value);
  }

  sendPresampledEvent(event: { timestamp: Date | string | number; postData: unknown }): void {
    this.sendEvent(event);
  }

  async flush(): Promise<void> {
    for (const traceId of this.#held.keys()) this.#draw(traceId);
  }

  #draw(traceId: unknown): void {
    const events = this.#held.get(traceId);
    if (!events) return;
    this.#held.delete(traceId);
    this.#heldEvents -= events.length;
    if (this.#drawn.size === MAX_REMEMBERED_TRACES) this.#drawn.delete(this.#drawn.keys().next().value);
    this.#drawn.add(traceId);
    const { columns } = process.stderr;
    process.stderr.write(`${drawWaterfall(events, { columns, colors: !process.env.NO_COLOR })}\n\n`);
  }
}
