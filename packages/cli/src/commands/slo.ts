import {
  ALL_DATASETS,
  type BurnAlert,
  type DerivedColumn,
  type DetailedSlo,
  type Slo,
} from '@waggle/hive/internal';
import type { Command } from 'commander';
import { parseNumber } from '../arguments.js';
import { apiPath, Client, type ConnectionOptions, withConnection } from '../hive/client.js';
import { printJson, printTable } from '../output.js';

/** Apart from 1, so that a script can tell a missed objective from a hive that is down. */
const EXIT_GATE_CLOSED = 2;

type Flags = ConnectionOptions & { dataset: string; json?: boolean };
type Verdict = DetailedSlo & { burning: boolean; passed: boolean };
type CheckFlags = Flags & { minBudget: number; failOnAlert?: boolean };
type CreateFlags = Flags & { sli: string; target: number; days: number; alias?: string };

/** A name that matches nothing is an error: a gate must not open because of a typo. */
async function findSlos(client: Client, dataset: string, names: string[]): Promise<Slo[]> {
  const slos = await client.json<Slo[]>('GET', apiPath('slos', dataset));
  if (slos.length === 0) throw new Error(`${dataset} has no SLOs; make one with \`waggle slo create\``);
  const missing = names.find((name) => !slos.some((slo) => slo.name === name || slo.id === name));
  if (missing !== undefined)
    throw new Error(`no SLO is named ${missing}; there are ${slos.map(({ name }) => name).join(', ')}`);
  return slos.filter(({ id, name }) => names.length === 0 || names.includes(name) || names.includes(id));
}

async function judge(
  client: Client,
  { id }: Slo,
  { dataset, minBudget, failOnAlert }: CheckFlags,
): Promise<Verdict> {
  const slo = await client.json<DetailedSlo>('GET', `${apiPath('slos', dataset, id)}?detailed=true`);
  if (typeof slo.budget_remaining !== 'number')
    throw new Error(`${client.url} gave no budget for ${slo.name}`);
  const alerts = await client.json<BurnAlert[]>(
    'GET',
    `${apiPath('burn_alerts', dataset)}?slo_id=${encodeURIComponent(id)}`,
  );
  const burning = alerts.some(({ triggered }) => triggered);
  return { ...slo, burning, passed: slo.budget_remaining > minBudget && !(failOnAlert && burning) };
}

async function check(names: string[], flags: CheckFlags): Promise<void> {
  const client = new Client(flags);
  const verdicts = [];
  for (const slo of await findSlos(client, flags.dataset, names))
    verdicts.push(await judge(client, slo, flags));
  if (verdicts.some(({ passed }) => !passed)) process.exitCode = EXIT_GATE_CLOSED;
  if (flags.json) return printJson(verdicts);
  printTable(
    ['SLO', 'days', 'target %', 'compliance %', 'budget left %', 'status'],
    verdicts.map((slo) => {
      const notes = [
        slo.burning && 'burning',
        slo.good_events === 0 && slo.bad_events === 0 && 'no events',
      ].filter(Boolean);
      const status = [slo.passed ? 'ok' : 'FAILED', ...notes].join(', ');
      return [
        slo.name,
        slo.time_period_days,
        String(slo.target_per_million / 10_000),
        // Rounded down, or a missed target of 99.9999 would read as 100.
        Math.floor(slo.compliance * 1000 + 1e-6) / 1000,
        slo.budget_remaining,
        status,
      ];
    }),
  );
}

async function create(
  name: string,
  { dataset, sli, target, days, alias = `sli.${name}`, ...flags }: CreateFlags,
): Promise<void> {
  if (!(target >= 0 && target <= 99.9999)) throw new Error('--target must be a percentage from 0 to 99.9999');
  const client = new Client(flags);
  const column = await client.json<DerivedColumn>('POST', apiPath('derived_columns', dataset), {
    alias,
    expression: sli,
  });
  const body = {
    name,
    sli: { alias },
    time_period_days: days,
    target_per_million: Math.round(target * 10_000),
  };
  const slo = await client.json<Slo>('POST', apiPath('slos', dataset), body).catch(async (error) => {
    // Left behind, the column would make the corrected command fail too.
    await client.request('DELETE', apiPath('derived_columns', dataset, column.id)).catch(() => undefined);
    throw error;
  });
  if (flags.json) printJson(slo);
  else printTable(['id', 'SLO', 'SLI'], [[slo.id, slo.name, alias]]);
}

async function reset(name: string, flags: Flags): Promise<void> {
  const client = new Client(flags);
  const [slo, ...others] = await findSlos(client, flags.dataset, [name]);
  if (!slo || others.length > 0) throw new Error(`several SLOs are named ${name}; give --dataset, or an id`);
  const answer = await client.json<Slo>('POST', apiPath('slos', flags.dataset, slo.id, 'reset'));
  if (flags.json) printJson(answer);
  else printTable(['id', 'SLO', 'reset at'], [[answer.id, answer.name, answer.reset_at]]);
}

export function register(program: Command): void {
  const slo = program.command('slo').description('check SLOs, with an exit code that can gate a deploy');
  const subcommand = (name: string): Command =>
    withConnection(slo.command(name, { isDefault: name === 'check' }))
      .option('-d, --dataset <name>', "the SLOs' dataset", ALL_DATASETS)
      .option('--json', 'print JSON');

  subcommand('check')
    .description('show budgets, and exit with 2 if one is spent (the default)')
    .argument('[names...]', 'names or ids (default: every SLO)')
    .option('--min-budget <percent>', 'fail unless more than this much of the budget is left', parseNumber, 0)
    .option('--fail-on-alert', 'also fail while a burn alert is firing')
    .action(check);
  subcommand('create')
    .description('create an SLO, and the derived column that is its SLI')
    .argument('<name>')
    .requiredOption('--sli <expression>', 'true for a good event, false for a bad one, and null for the rest')
    .requiredOption('--target <percent>', 'the share of events that must be good, such as 99.9', parseNumber)
    .option('--days <days>', 'the period', parseNumber, 30)
    .option('--alias <name>', "the derived column's name (default: sli.NAME)")
    .action(create);
  subcommand('reset')
    .description("erase the period's failures (the hive only)")
    .argument('<name>', 'a name or id')
    .action(reset);
}
