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
  get startTime(): number {
    return Date.now();
  }
  get startTimeHR(): [number, number] {
    return process.hrtime();
  }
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
