import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { TraceSummary } from '../../src/page-api.js';
import { traceHref } from '../app/links.js';
import { fractionAt } from '../charts/buckets.js';
import { type Drawing, Plot } from '../charts/plot.js';
import { formatDuration, percent } from '../ui/format.js';
import { titleOf } from './trace-table.js';

const SHORTEST_MS = 0.01;
const LONGEST_MS = 1e12;

const powerOf = ({ durationMs }: TraceSummary): number =>
  Math.log10(Math.min(LONGEST_MS, Math.max(SHORTEST_MS, durationMs)));

/** The listed traces by time and duration. It repeats the table, so only the pointer needs it. */
export function Scatter({ traces }: { traces: TraceSummary[] }): VNode {
  const low = Math.min(...traces.map(powerOf)) - 0.2;
  const high = Math.max(...traces.map(powerOf)) + 0.2;
  const drawing = useMemo<Drawing>(() => {
    const times = traces.map((trace) => trace.startTime);
    const [first, last] = [Math.min(...times), Math.max(...times)];
    const margin = Math.max(500, (last - first) / 50);
    const valueRange: [number, number] = [10 ** low, 10 ** high];
    return {
      startTime: Math.floor(first - margin),
      endTime: Math.ceil(last + margin),
      valueRange,
      scale: 'logarithmic',
      format: formatDuration,
    };
  }, [traces, low, high]);
  return (
    <div class="scatter" aria-hidden="true">
      <Plot drawing={drawing} height={140}>
        {traces.map((trace) => (
          <a
            key={trace.traceId}
            class={trace.errors > 0 ? 'dot failed' : 'dot'}
            href={traceHref(trace.traceId)}
            tabIndex={-1}
            style={{
              left: percent(fractionAt(drawing, trace.startTime)),
              bottom: percent((powerOf(trace) - low) / (high - low)),
            }}
          >
            <span class={fractionAt(drawing, trace.startTime) > 0.5 ? 'tip before' : 'tip after'}>
              {titleOf(trace)} · {formatDuration(trace.durationMs)}
            </span>
          </a>
        ))}
      </Plot>
    </div>
  );
}
