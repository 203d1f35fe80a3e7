import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { SloDetail } from '../../src/page-api.js';
import type { Buckets } from '../charts/buckets.js';
import { LineChart, type LineData } from '../charts/line-chart.js';
import type { Line } from '../charts/plot.js';
import { formatPercent } from '../ui/format.js';
import { targetOf } from './standing.js';

/** The points are evenly spaced, and each closes the bucket that leads up to it. */
function bucketsUpTo(times: number[]): Buckets {
  const [startTime = 0, endTime = 0] = [times[0], times.at(-1)];
  const count = Math.max(1, times.length - 1);
  return { startTime, endTime, origin: startTime, stepMs: (endTime - startTime) / count || 1, count };
}

function trendsOf(slo: SloDetail): Record<string, LineData> {
  const target = targetOf(slo);
  const buckets = bucketsUpTo(slo.burndown.map(({ time }) => time));
  const left = slo.burndown.slice(-buckets.count).map(({ budgetRemaining }) => budgetRemaining);
  const compliance = slo.history.slice(-buckets.count).map((point) => point.compliance);
  const level = (label: string, value: number): Line => ({
    label,
    color: 'var(--bad-mark)',
    values: left.map(() => value),
    dashed: true,
  });
  const lowest = Math.min(target, ...compliance.map((value) => value ?? 100));
  const margin = (100 - lowest) / 20;
  return {
    'Budget burndown': {
      buckets,
      lines: [
        level('Spent', 0),
        { label: 'Budget left', color: 'var(--series-0)', values: left, filled: true },
      ],
      valueRange: [Math.min(0, ...left) * 1.05 - 4, 104],
      format: (value) => formatPercent(value),
    },
    'Compliance history': {
      buckets,
      lines: [level('Target', target), { label: 'Compliance', color: 'var(--series-0)', values: compliance }],
      valueRange: [lowest - 3 * margin, 100 + margin],
      format: (value) => formatPercent(value, 3),
    },
  };
}

export function Trends({ slo }: { slo: SloDetail }): VNode {
  const trends = useMemo(() => trendsOf(slo), [slo]);
  return (
    <div class="figures">
      {Object.entries(trends).map(([title, data]) => (
        <figure key={title}>
          <figcaption>{title}</figcaption>
          <LineChart label={title} data={data} markers={slo.markers} />
        </figure>
      ))}
    </div>
  );
}
