import { type Context, createContextKey } from '@opentelemetry/api';

// The key that `suppressTracing` in @opentelemetry/core sets. Keys are global symbols, so the text is enough.
const SUPPRESS_TRACING = createContextKey('OpenTelemetry SDK Context Key SUPPRESS_TRACING');

export function isSuppressed(context: Context): boolean {
  return context.getValue(SUPPRESS_TRACING) === true;
}
