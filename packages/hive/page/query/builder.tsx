import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { ColumnInfo, QuerySpec } from '../../src/page-api.js';
import { rangeSeconds } from '../../src/query/time-window.js';
import { useStatus } from '../app/status.js';
import { type Choices, DatasetSelect, Segments } from '../ui/controls.js';
import { DialogButton } from '../ui/dialog.js';
import { rangeCovering } from '../ui/ranges.js';
import { ClauseList } from './clause-list.js';
import {
  ALL_COLUMNS,
  CalculationClause,
  FilterClause,
  HavingClause,
  NUMBER_COLUMNS,
  OrderClause,
} from './clauses.js';
import { DerivedColumns } from './derived-columns.js';
import { type Draft, type DraftFilter, draftOf, measuresOf, queryOf, targetsOf } from './draft.js';
import { NumberInput, Options, Suggesting } from './inputs.js';
import { JsonEditor } from './json-editor.js';
import { baseOf } from './scales.js';
import { QUERY_FORM, RangeControls, SeriesControls } from './time-controls.js';

const COMBINATIONS: Choices<'AND' | 'OR'> = [
  ['AND', 'All'],
  ['OR', 'Any'],
];

interface ClausesProps {
  dataset: string;
  draft: Draft;
  change(changes: Partial<Draft>): void;
}

function EventClauses({ dataset, draft, change }: ClausesProps): VNode {
  const now = useStatus().clock();
  const age = now - (draft.start_time ?? Number.POSITIVE_INFINITY) * 1000;
  const timeRange = age > 0 ? rangeCovering(age) : rangeSeconds(draft);
  const combination = draft.filters.length > 1 && (
    <Segments
      label="Filters that must match"
      value={draft.filter_combination ?? 'AND'}
      choices={COMBINATIONS}
      onChange={(filter_combination) => change({ filter_combination })}
    />
  );
  return (
    <>
      <ClauseList
        title="Visualize"
        noun="calculation"
        items={draft.calculations}
        blank={{ op: 'P95', column: 'duration_ms' }}
        onChange={(calculations) => change({ calculations })}
      >
        {(item, update) => <CalculationClause item={item} change={update} />}
      </ClauseList>
      <ClauseList<DraftFilter>
        title="Where"
        noun="filter"
        items={draft.filters}
        blank={{ column: '', op: '=', text: '' }}
        onChange={(filters) => change({ filters })}
        extra={combination}
      >
        {(item, update) => (
          <FilterClause item={item} change={update} dataset={dataset} timeRange={timeRange} />
        )}
      </ClauseList>
      <ClauseList
        title="Group by"
        noun="group"
        items={draft.breakdowns}
        blank=""
        onChange={(breakdowns) => change({ breakdowns })}
      >
        {(item, update) => <Suggesting label="Column" value={item} list={ALL_COLUMNS} onChange={update} />}
      </ClauseList>
    </>
  );
}

function GroupClauses({ draft, change }: ClausesProps): VNode {
  const [target] = targetsOf(draft);
  const [measure] = measuresOf(draft);
  return (
    <div class="row wrap group-clauses">
      <ClauseList
        title="Order by"
        noun="order"
        items={draft.orders}
        blank={target && { op: target.op, column: target.column, order: 'descending' as const }}
        onChange={(orders) => change({ orders })}
      >
        {(item, update) => <OrderClause item={item} change={update} draft={draft} />}
      </ClauseList>
      <ClauseList
        title="Having"
        noun="condition"
        items={draft.havings}
        blank={measure && { calculate_op: measure.op, column: measure.column, op: '>' as const, value: 0 }}
        onChange={(havings) => change({ havings })}
      >
        {(item, update) => <HavingClause item={item} change={update} draft={draft} />}
      </ClauseList>
      <div class="clauses">
        <span class="clauses-title">Limit</span>
        <NumberInput
          label="Limit"
          placeholder="1000"
          value={draft.limit}
          onChange={(limit) => change({ limit })}
        />
      </div>
    </div>
  );
}

/** The parts of the query that apply, but that only its JSON shows. */
function hiddenParts(draft: Draft): string[] {
  const fields = (draft.calculated_fields ?? []).filter(({ name }) => baseOf(draft, name) === undefined);
  return [
    ...[...fields, ...(draft.formulas ?? [])].map(({ name }) => name),
    ...draft.calculations
      .filter(({ filters }) => filters?.length)
      .map(({ name }) => `the filters of ${name}`),
  ];
}

interface Props {
  dataset: string;
  /** A new object resets what has been typed. */
  query: QuerySpec;
  columns: ColumnInfo[];
  onRun(query: QuerySpec, dataset?: string): void;
}

export function Builder({ dataset, query, columns, onRun }: Props): VNode {
  const [draft, setDraft] = useState(() => draftOf(query));
  useLayoutEffect(() => setDraft(draftOf(query)), [query]);
  const clauses = { dataset, draft, change: (changes: Partial<Draft>) => setDraft({ ...draft, ...changes }) };
  const isEdited = JSON.stringify(queryOf(draft)) !== JSON.stringify(queryOf(draftOf(query)));
  const hasGroups =
    draft.breakdowns.length + draft.orders.length + draft.havings.length > 0 || draft.limit !== undefined;
  const hidden = hiddenParts(draft);
  const numeric = columns.filter(({ types, expression }) => expression || types.includes('number'));

  function submit(event: Event): void {
    event.preventDefault();
    onRun(queryOf(draft));
  }

  return (
    <section class="card flush builder" aria-label="Query builder">
      <div class="card-head">
        <DatasetSelect value={dataset} onChange={(slug) => onRun(queryOf(draft), slug)} />
        <RangeControls draft={draft} onChange={setDraft} onRun={(ranged) => onRun(queryOf(ranged))} />
        <SeriesControls draft={draft} onChange={(changed) => onRun(queryOf(changed))} />
        <div class="row builder-tools">
          <DialogButton label="Derived columns">
            {(close) => <DerivedColumns dataset={dataset} onClose={close} />}
          </DialogButton>
          <DialogButton label="JSON">
            {(close) => (
              <JsonEditor
                dataset={dataset}
                text={JSON.stringify(queryOf(draft), null, 2)}
                onRun={onRun}
                onClose={close}
              />
            )}
          </DialogButton>
        </div>
      </div>
      <form id={QUERY_FORM} onSubmit={submit}>
        <div class="stack grow">
          <EventClauses {...clauses} />
          {hasGroups && <GroupClauses {...clauses} />}
          {hidden.length > 0 && <p class="muted">Set in the JSON: {hidden.join(', ')}.</p>}
        </div>
        <div class="row">
          <span class="muted" role="status">
            {isEdited && 'Not run yet'}
          </span>
          <button type="submit" class="primary">
            Run query
          </button>
        </div>
      </form>
      <Options id={ALL_COLUMNS} values={columns.map(({ name }) => name)} />
      <Options id={NUMBER_COLUMNS} values={numeric.map(({ name }) => name)} />
    </section>
  );
}
