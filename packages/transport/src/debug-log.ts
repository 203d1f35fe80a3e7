type Log = (format: string, ...values: unknown[]) => void;

/** A `debug` logger, or undefined when it is off, so that `log?.(…)` builds no message. */
export function debugLog(topic: string): Log | undefined {
  if (!process.env.DEBUG) return undefined;
  const createDebug: typeof import('debug') = require('debug');
  const log = createDebug(`waggle:${topic}`);
  if (createDebug.enabled(`honeycomb-beeline:${topic}`)) log.enabled = true;
  return log.enabled ? log : undefined;
}
