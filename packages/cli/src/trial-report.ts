import type { RuleReport, SamplerReport, TraceReport, TrialReport } from '@waggle/sampling/internal';
import { printable } from './terminal.js';

const HEADER = ['Rule', 'Line', 'Action', 'Traces', 'Kept', 'Events', 'Kept'];
const LEFT_ALIGNED = [0, 2];
const COUNTS = ['traces', 'tracesKept', 'events', 'eventsKept'] as const;

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function traceLine({ traceId, keep, rate, reason, key, hasRoot, because }: TraceReport): string {
  const details = [...because, ...(key ? [`key ${key}`] : []), ...(hasRoot ? [] : ['no root'])];
  const chance = rate > 1 ? ` at 1 in ${rate}` : '';
  return `${traceId} ${keep ? 'kept' : 'dropped'}${chance}: ${reason}${details.length > 0 ? ` (${details.join('; ')})` : ''}`;
}

function label(rule: RuleReport): string {
  return printable(rule.name) || '(no name)';
}

function samplerLines({ name, rules }: SamplerReport): string[] {
  const totals = COUNTS.map((count) => rules.reduce((sum, rule) => sum + rule[count], 0));
  const rows = [
    HEADER,
    ...rules.map((rule) => [
      label(rule),
      rule.line ?? '',
      rule.action,
      ...COUNTS.map((count) => rule[count]),
    ]),
    ['Total', '', '', ...totals],
  ].map((cells) => cells.map(String));
  const widths = HEADER.map((_, column) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0)));
  const pad = (cell: string, column: number) =>
    cell[LEFT_ALIGNED.includes(column) ? 'padEnd' : 'padStart'](widths[column] ?? 0);
  const notes = rules.flatMap((rule) =>
    rule.notes.map((note) => `${label(rule)}${rule.traces === 0 ? ' took nothing' : ''}: ${note}`),
  );
  const table = rows.map((cells) => cells.map(pad).join('  '));
  return [`Sampler ${name}`, ...table, ...(notes.length > 0 ? ['', ...notes] : [])];
}

export function reportLines(report: TrialReport): string[] {
  const { samplers, unusedNames, untracedEvents, tracesWithoutRoot, tracesWithoutTime } = report;
  const isDynamic = samplers.some(({ rules }) =>
    rules.some((rule) => rule.traces && rule.action.endsWith('Sampler')),
  );
  const remarks = [
    untracedEvents > 0 && `${counted(untracedEvents, 'event')} without a trace id would pass unsampled.`,
    tracesWithoutRoot > 0 && `${counted(tracesWithoutRoot, 'trace')} had no root span.`,
    isDynamic &&
      tracesWithoutTime > 0 &&
      `${counted(tracesWithoutTime, 'trace')} had no time, so dynamic samplers gave their starting rates.`,
    unusedNames.length > 0 && `Not tried: ${unusedNames.join(', ')}. Choose a sampler with --name.`,
  ].filter((remark) => remark !== false);
  const blocks = [...samplers.map(samplerLines), remarks].filter((block) => block.length > 0);
  return blocks.flatMap((block, index) => (index === 0 ? block : ['', ...block]));
}
