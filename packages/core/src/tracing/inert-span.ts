import type { MetadataContext, Span } from '../api-types.js';

/** Like the `{}` that Beeline gives a callback outside a trace, but safe to call. */
class InertSpan implements Span {
  get traceId(): string {
    return '';
  }
  get spanId(): string {
    return '';
  }
  get payload(): MetadataContext {
    return {};
  }
  set payload(_) {}
  get startTime(): number {
    return Date.now();
  }
  set startTime(_) {}
  get startTimeHR(): [number, number] {
    return process.hrtime();
  }
  set startTimeHR(_) {}
  finalizePayload(): MetadataContext {
    return {};
  }
  addContext(): void {}
  addEvent(): void {}
  addLink(): void {}
  recordError(): void {}
  [Symbol.dispose](): void {}
}

export const inertSpan: Span = new InertSpan();
