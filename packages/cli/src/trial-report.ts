import type { RuleReport, SamplerReport, TraceReport, TrialReport } from '@waggle/sampling/internal';
import { countOf, tableLines } from './output.js';

const HEADER = ['Rule', 'Line', 'Action', 'Traces', 'Kept', 'Events', 'Kept'];
const COUNTS = ['traces', 'tracesKept', 'events', 'eventsKept'] as const;

export function traceLine({ traceId, keep, rate, reason, key, hasRoot, because }: TraceReport): string {
  const details = [...because, ...(key ? [`key ${key}`] : []), ...(hasRoot ? [] : ['no root'])];
  const chance = rate > 1 ? ` at 1 in ${rate}` : '';
  return `${traceId} ${keep ? 'kept' : 'dropped'}${chance}: ${reason}${details.length > 0 ? ` (${details.join('; ')})` : ''}`;
}

function label(rule: RuleReport): string {
  return rule.name || '(no name)';
}

function samplerLines({ name, rules }: SamplerReport): string[] {
  const totals = COUNTS.map((count) => rules.reduce((sum, rule) => sum + rule[count], 0));
  const table = tableLines(HEADER, [
    ...rules.map((rule) => [
      label(rule),
      rule.line ?? '',
      rule.action,
      ...COUNTS.map((count) => rule[count]),
    ]),
    ['Total', '', '', ...totals],
  ]);
  const notes = rules.flatMap((rule) =>
    rule.notes.map((note) => `${label(rule)}${rule.traces === 0 ? ' took nothing' : ''}: ${note}`),
  );
  return [`Sampler ${name}`, ...table, ...(notes.length > 0 ? ['', ...notes] : [])];
}

export function reportLines(report: TrialReport): string[] {
  const { samplers, unusedNames, untracedEvents, tracesWithoutRoot, tracesWithoutTime } = report;
  const isDynamic = samplers.some(({ rules }) =>
    rules.some((rule) => rule.traces && rule.action.endsWith('Sampler')),
  );
  const remarks = [
    untracedEvents > 0 && `${countOf(untracedEvents, 'event')} without a trace id would pass unsampled.`,
    tracesWithoutRoot > 0 && `${countOf(tracesWithoutRoot, 'trace')} had no root span.`,
    isDynamic &&
      tracesWithoutTime > 0 &&
      `${countOf(tracesWithoutTime, 'trace')} had no time, so dynamic samplers gave their starting rates.`,
    unusedNames.length > 0 && `Not tried: ${unusedNames.join(', ')}. Choose a sampler with --name.`,
  ].filter((remark) => remark !== false);
  const blocks = [...samplers.map(samplerLines), remarks].filter((block) => block.length > 0);
  return blocks.flatMap((block, index) => (index === 0 ? block : ['', ...block]));
}
