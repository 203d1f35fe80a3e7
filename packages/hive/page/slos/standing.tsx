import type { VNode } from 'preact';
import type { SloSummary } from '../../src/page-api.js';
import { clamp, counted, formatPercent } from '../ui/format.js';
import { Meter } from '../ui/meter.js';

const LOW_BUDGET = 25;

export const targetOf = (slo: SloSummary): number => slo.target_per_million / 10_000;

export const goalOf = (slo: SloSummary): string =>
  `${formatPercent(targetOf(slo), 4)} over ${counted(slo.time_period_days, 'day')}`;

/** With a digit more than the target has. */
export function complianceOf(slo: SloSummary): string {
  const decimals = String(targetOf(slo)).split('.')[1]?.length ?? 0;
  return slo.good + slo.bad > 0 ? formatPercent(slo.compliance, Math.max(2, decimals + 1)) : '–';
}

function stateOf({ good, bad, budget_remaining, alerts }: SloSummary): [tone: string, label: string] {
  if (good + bad === 0) return ['', 'No events'];
  if (budget_remaining <= 0) return ['bad', 'Budget spent'];
  if (alerts.some((alert) => alert.triggered)) return ['bad', 'Burning'];
  return budget_remaining < LOW_BUDGET ? ['warn', 'Budget low'] : ['good', 'On target'];
}

export function State({ slo }: { slo: SloSummary }): VNode {
  const [tone, label] = stateOf(slo);
  return <span class={`badge ${tone}`}>{label}</span>;
}

export function BudgetMeter({ slo }: { slo: SloSummary }): VNode {
  return <Meter class={`budget ${stateOf(slo)[0]}`} fraction={clamp(slo.budget_remaining / 100, 0, 1)} />;
}
