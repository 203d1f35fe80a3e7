import { state, subscribe, unsubscribe } from './state.js';
import type { Probe } from './types.js';

const METRIC = 'waggle_probe_calls_total';
const MAX_SERIES = 10_000;
const OVERFLOW = '(other)';

export interface Counters {
  /** In Prometheus's text format, version 0.0.4. */
  metrics(): string;
  stop(): void;
}

const label = (text: string): string => `"${text.replace(/[\\"]/g, '\\$&').replace(/\n/g, '\\n')}"`;

/** Switches probes on, and counts their calls by class and method. */
export function countCalls(): Counters {
  const classes = new Map<string, Map<string, number>>();
  let series = 0;

  function count(className: string, method: string): void {
    const methods = classes.get(className) ?? new Map<string, number>();
    const calls = methods.get(method) ?? 0;
    if (calls === 0 && className !== OVERFLOW && ++series > MAX_SERIES) count(OVERFLOW, OVERFLOW);
    else classes.set(className, methods.set(method, calls + 1));
  }

  const listener = ({ object, caller }: Probe): void => count(String(object.className), caller.functionName);
  subscribe(state.probes, listener);

  return {
    metrics() {
      let text = `# HELP ${METRIC} Calls of class probes.\n# TYPE ${METRIC} counter\n`;
      for (const [className, methods] of classes)
        for (const [method, calls] of methods)
          text += `${METRIC}{class=${label(className)},method=${label(method)}} ${calls}\n`;
      return text;
    },
    stop: () => unsubscribe(state.probes, listener),
  };
}
