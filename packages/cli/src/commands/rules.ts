import type { TraceReport } from '@waggle/sampling/internal';
import type { Command } from 'commander';
import { countOf } from '../output.js';
import { recordedEvents } from '../recorded-events.js';
import { printable } from '../terminal.js';
import { reportLines, traceLine } from '../trial-report.js';

interface TryOptions {
  name?: string;
  traces?: boolean;
  json?: boolean;
}

function check(files: string[], { strict }: { strict?: boolean }): void {
  const { checkRules, formatProblem } = require('@waggle/sampling') as typeof import('@waggle/sampling');
  for (const file of files) {
    const problems = checkRules(file);
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    const warnings = problems.length - errors;
    for (const problem of problems) console.error(printable(formatProblem(problem)));
    const verdict = errors > 0 ? `not valid, ${countOf(errors, 'error')}` : 'valid';
    console.log(printable(`${file}: ${verdict}${warnings > 0 ? `, ${countOf(warnings, 'warning')}` : ''}`));
    if (errors > 0 || (strict && warnings > 0)) process.exitCode = 1;
  }
}

async function tryRules(file: string, eventsFile: string, options: TryOptions): Promise<void> {
  const { formatProblem } = require('@waggle/sampling') as typeof import('@waggle/sampling');
  const { loadRules, Trial } =
    require('@waggle/sampling/internal') as typeof import('@waggle/sampling/internal');

  const rules = loadRules(file);
  for (const warning of rules.warnings) console.error(printable(formatProblem(warning)));
  if (options.name !== undefined && !rules.samplers.has(options.name)) {
    const names = [...rules.samplers.keys()].join(', ');
    throw new Error(`${file} has no sampler named "${options.name}"; it has: ${names}`);
  }
  const trial = new Trial(rules);
  for await (const { fields, dataset, time } of recordedEvents(eventsFile)) {
    trial.add(fields, options.name ?? dataset, time);
  }

  const traces: TraceReport[] = [];
  const report = trial.run(options.traces ? (trace) => traces.push(trace) : undefined);
  if (report.samplers.length === 0) {
    throw new Error(
      `${eventsFile} has no event with a trace.trace_id or traceId, so there is nothing to sample`,
    );
  }
  if (options.json) {
    console.log(printable(JSON.stringify(options.traces ? { ...report, traces } : report)));
    return;
  }
  const lines = [...traces.map(traceLine), ...(options.traces ? [''] : []), ...reportLines(report)];
  console.log(lines.map(printable).join('\n'));
}

export function register(program: Command): void {
  const rules = program.command('rules').description('check and try Refinery sampling rules');
  rules
    .command('check')
    .description('report the errors and warnings in rules files')
    .argument('<file...>', 'a rules file')
    .option('--strict', 'fail on warnings too')
    .action(check);
  rules
    .command('try')
    .description('show what each rule would keep of recorded events, and why')
    .argument('<file>', 'a rules file')
    .argument('<events>', 'a JSON Lines file of events, or - for standard input')
    .option(
      '--name <name>',
      "the environment or dataset whose sampler applies (default: each event's dataset)",
    )
    .option('--traces', 'also show the decision for each trace')
    .option('--json', 'print JSON')
    .action(tryRules);
}
