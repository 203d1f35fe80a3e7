import type { VNode } from 'preact';
import { ALL_DATASETS, type DerivedColumn, type Slo, type SloSummary } from '../../src/page-api.js';
import { callApi } from '../app/api.js';
import { hrefOf } from '../app/links.js';
import { useRemote } from '../app/remote.js';
import { navigate } from '../app/router.js';
import { useStatus } from '../app/status.js';
import { ExpressionField, ExpressionPreview } from '../query/expression-field.js';
import { type Choices, choicesOf, DatasetSelect, Field, Select, TextField } from '../ui/controls.js';
import { FormDialog } from '../ui/dialog.js';
import { useFields } from '../ui/hooks.js';
import { aliasFor, type IndicatorKind, latencyIndicator, successIndicator, verdictOf } from './indicators.js';
import { targetOf } from './standing.js';

const KINDS: Choices<IndicatorKind> = [
  ['latency', 'A request is fast enough'],
  ['success', 'A request has no error'],
  ['custom', 'An expression is true'],
  ['existing', 'A derived column is true'],
];

interface Goal {
  name: string;
  description: string;
  target: string;
  days: string;
}

interface GoalProps {
  goal: Goal;
  change(changes: Partial<Goal>): void;
}

const bodyOf = ({ name, description, target, days }: Goal) => ({
  name: name.trim(),
  description,
  target_per_million: Math.round(Number(target) * 10_000),
  time_period_days: Number(days),
});

function NameField({ goal, change }: GoalProps): VNode {
  return (
    <TextField
      label="Name"
      placeholder="Checkout is fast"
      maxLength={120}
      value={goal.name}
      onChange={(name) => change({ name })}
    />
  );
}

function GoalFields({ goal, change }: GoalProps): VNode {
  return (
    <>
      <div class="pair">
        <TextField
          label="Target (%)"
          range={{ min: 0, max: 99.9999, step: 'any' }}
          value={goal.target}
          onChange={(target) => change({ target })}
        />
        <TextField
          label="Period (days)"
          range={{ min: 1, step: 1 }}
          value={goal.days}
          onChange={(days) => change({ days })}
        />
      </div>
      <TextField
        label="Description"
        optional
        maxLength={1023}
        value={goal.description}
        onChange={(description) => change({ description })}
      />
    </>
  );
}

/** The column is taken back if the SLO is refused, so that a second try starts clean. */
async function createWithColumn(
  dataset: string,
  goal: Goal,
  alias: string,
  expression: string,
): Promise<Slo> {
  const column = await callApi<DerivedColumn>('POST', ['derived_columns', dataset], { alias, expression });
  try {
    return await callApi<Slo>('POST', ['slos', dataset], { ...bodyOf(goal), sli: { alias } });
  } catch (error) {
    await callApi('DELETE', ['derived_columns', dataset, column.id]).catch(() => undefined);
    throw error;
  }
}

export function NewSlo({ onClose }: { onClose(): void }): VNode {
  const [busiest] = useStatus().datasets.toSorted((a, b) => b.events - a.events);
  const [goal, changeGoal] = useFields<Goal>({ name: '', description: '', target: '99', days: '30' });
  const [{ dataset, kind, route, limit, custom, chosen }, change] = useFields({
    dataset: busiest?.slug ?? ALL_DATASETS,
    kind: 'latency' as IndicatorKind,
    route: '',
    limit: '500',
    custom: '',
    chosen: '',
  });
  const columns = useRemote('columns', { dataset }).data?.columns ?? [];
  const names = columns.map(({ name }) => name);
  const derived = columns.filter((column) => column.expression !== undefined);
  const existing = derived.find(({ name }) => name === chosen) ?? derived[0];
  const expression = {
    latency: latencyIndicator(route.trim(), Number(limit), names),
    success: successIndicator(route.trim(), names),
    custom,
    existing: existing?.expression ?? '',
  }[kind];

  async function create(): Promise<void> {
    const slo = await (kind === 'existing'
      ? callApi<Slo>('POST', ['slos', dataset], { ...bodyOf(goal), sli: { alias: existing?.name } })
      : createWithColumn(dataset, goal, aliasFor(goal.name, names), expression));
    navigate(hrefOf(['slos', slo.id]));
  }

  return (
    <FormDialog title="New SLO" submitLabel="Create SLO" onSubmit={create} onClose={onClose}>
      <NameField goal={goal} change={changeGoal} />
      <div class="pair">
        <Field label="Dataset">
          <DatasetSelect value={dataset} onChange={(slug) => change({ dataset: slug })} />
        </Field>
        <Field label="Good when">
          <Select
            label="Good when"
            value={kind}
            choices={derived.length > 0 ? KINDS : KINDS.slice(0, -1)}
            onChange={(next) =>
              change({ kind: next, custom: custom || (next === 'custom' ? expression : '') })
            }
          />
        </Field>
      </div>
      {(kind === 'latency' || kind === 'success') && (
        <div class="pair">
          <TextField
            label="Route"
            optional
            placeholder="Every route"
            value={route}
            onChange={(text) => change({ route: text })}
          />
          {kind === 'latency' && (
            <TextField
              label="Within (ms)"
              range={{ min: 0, step: 'any' }}
              value={limit}
              onChange={(text) => change({ limit: text })}
            />
          )}
        </div>
      )}
      {kind === 'existing' && (
        <Field label="Derived column">
          <Select
            label="Derived column"
            value={existing?.name ?? ''}
            choices={choicesOf(derived.map(({ name }) => name))}
            onChange={(name) => change({ chosen: name })}
          />
        </Field>
      )}
      {kind === 'custom' ? (
        <ExpressionField
          placeholder="IF(which events count, what makes one good)"
          value={custom}
          onChange={(text) => change({ custom: text })}
        />
      ) : (
        <pre class="snippet">{expression}</pre>
      )}
      <ExpressionPreview dataset={dataset} expression={expression} label={verdictOf} />
      <GoalFields goal={goal} change={changeGoal} />
    </FormDialog>
  );
}

export function EditSlo({
  slo,
  onSaved,
  onClose,
}: {
  slo: SloSummary;
  onSaved(): void;
  onClose(): void;
}): VNode {
  const { id, name, description, dataset, dataset_slugs, sli, tags } = slo;
  const [goal, change] = useFields<Goal>({
    name,
    description,
    target: String(targetOf(slo)),
    days: String(slo.time_period_days),
  });
  const save = (): Promise<void> =>
    callApi('PUT', ['slos', dataset, id], { ...bodyOf(goal), sli, dataset_slugs, tags }).then(onSaved);
  return (
    <FormDialog title="Edit SLO" submitLabel="Save" onSubmit={save} onClose={onClose}>
      <NameField goal={goal} change={change} />
      <GoalFields goal={goal} change={change} />
      <p class="muted">
        To change what is good, edit the derived column <code>{sli.alias}</code> on the Query page.
      </p>
    </FormDialog>
  );
}
