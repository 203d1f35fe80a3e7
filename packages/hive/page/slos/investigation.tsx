import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  ALL_DATASETS,
  calculationKey,
  type Filter,
  type QueryAnswer,
  type QuerySpec,
  type SloSummary,
} from '../../src/page-api.js';
import { queryHref } from '../app/links.js';
import { useRemote } from '../app/remote.js';
import { bucketsOf, type Period } from '../charts/buckets.js';
import { heatOf } from '../charts/heat.js';
import { Heatmap } from '../charts/heatmap.js';
import { MarkerList } from '../charts/markers.js';
import { Matches } from '../query/matches.js';
import { rangeOf } from '../query/pick.js';
import { baseOf, formatFor, logarithmOf, reference } from '../query/scales.js';
import { Chip, choicesOf, Select, Swatch } from '../ui/controls.js';
import { formatNumber, formatPeriod } from '../ui/format.js';
import { Answered, Warning } from '../ui/states.js';
import { BubbleUpFields } from './bubble-up.js';

/** The SLI may give any truthy value; this field is true or false as the SLO counts it. */
const PASSED = 'sli.passed';
const FAILING: Filter = { column: PASSED, op: '=', value: false };

function qualifying({
  sli: { alias },
}: SloSummary): Required<Pick<QuerySpec, 'calculated_fields' | 'filters'>> {
  const sli = reference(alias);
  return {
    calculated_fields: [{ name: PASSED, expression: `IF(EXISTS(${sli}), IF(${sli}, true, false))` }],
    filters: [{ column: PASSED, op: 'exists' }],
  };
}

function heatmapQuery(slo: SloSummary, column: string, time_range: number): QuerySpec {
  const { calculated_fields, filters } = qualifying(slo);
  const scaled = column === 'duration_ms' ? [logarithmOf(column)] : [];
  return {
    calculations: [{ op: 'HEATMAP', column: scaled[0]?.name ?? column }],
    calculated_fields: [...calculated_fields, ...scaled],
    filters,
    breakdowns: [PASSED],
    time_range,
  };
}

function EventHeatmap({
  answer,
  picked,
  onPick,
}: {
  answer: QueryAnswer;
  picked?: Period;
  onPick(period: Period): void;
}): VNode {
  const { query, data, markers, granularityMs } = answer;
  const [calculation = { op: 'COUNT' as const }] = query.calculations ?? [];
  const heat = useMemo(
    () =>
      heatOf(bucketsOf(answer, granularityMs), data.series, calculationKey(calculation), (row) =>
        row[PASSED] ? 'plain' : 'failing',
      ),
    [answer],
  );
  if (!heat) return <p class="empty muted">No event that the SLO counts has a number there in this time.</p>;
  return (
    <div>
      <div class="figures">
        <Heatmap
          label="Passing and failing events"
          heat={heat}
          isLogarithmic={baseOf(query, calculation.column) !== undefined}
          format={formatFor(query, calculation)}
          markers={markers}
          picked={picked}
          onPick={({ startTime, endTime }) => onPick({ startTime, endTime })}
        />
      </div>
      <MarkerList markers={markers} />
    </div>
  );
}

function Causes({ slo, dataset, period }: { slo: SloSummary; dataset: string; period: Period }): VNode {
  const remote = useRemote('slo-bubble-up', { id: slo.id, ...period });
  const base = qualifying(slo);
  const linkTo = (filters: Filter[]): string =>
    queryHref(dataset, {
      ...base,
      ...rangeOf(period),
      filters: [...base.filters, ...filters],
      breakdowns: [PASSED],
    });
  return (
    <>
      <section class="card flush" aria-label="BubbleUp">
        <div class="card-head">
          <h2>BubbleUp</h2>
          <span class="muted grow">The values that most set failing events apart</span>
          {remote.data && (
            <span class="row">
              <Swatch color="var(--bad-mark)" /> {formatNumber(remote.data.bad)} failing
              <Swatch color="var(--heat)" /> {formatNumber(remote.data.good)} passing
            </span>
          )}
        </div>
        <Answered remote={remote}>
          {(bubbleUp) => <BubbleUpFields bubbleUp={bubbleUp} linkTo={linkTo} />}
        </Answered>
      </section>
      <Matches
        title="Failing events"
        selection={{ dataset, query: { ...base, filters: [FAILING] }, ...period }}
      />
    </>
  );
}

/** Not live: what is being read must stay put. */
export function Investigation({ slo, range }: { slo: SloSummary; range: number }): VNode {
  const { dataset_slugs: slugs } = slo;
  // A query covers one dataset or all of them, so an SLO over several is looked at one at a time.
  const [dataset, setDataset] = useState(slugs[0] ?? ALL_DATASETS);
  const [column, setColumn] = useState('duration_ms');
  const [picked, setPicked] = useState<Period>();
  const remote = useRemote('query', { dataset, query: heatmapQuery(slo, column, range) });
  const numeric = (useRemote('columns', { dataset }).data?.columns ?? []).filter(({ types }) =>
    types.includes('number'),
  );
  const period =
    picked ?? (remote.data && { startTime: remote.data.startTime, endTime: remote.data.endTime });

  return (
    <>
      <section class="card flush" aria-label="Events">
        <div class="card-head">
          <h2>Events</h2>
          {picked ? (
            <Chip
              label={formatPeriod(picked.startTime, picked.endTime)}
              name="the selected time"
              onClear={() => setPicked(undefined)}
            />
          ) : (
            <span class="muted">Failures are red. Drag across a stretch to explain only that.</span>
          )}
          <span class="grow" />
          {slugs.length > 1 && (
            <Select label="Dataset" value={dataset} choices={choicesOf(slugs)} onChange={setDataset} />
          )}
          <Select
            label="Column"
            value={column}
            choices={choicesOf(numeric.map(({ name }) => name))}
            onChange={setColumn}
          />
          <button type="button" onClick={remote.reload}>
            Refresh
          </button>
        </div>
        {slugs.length > 1 && (
          <Warning>
            The heatmap and the failing events are of one dataset at a time. BubbleUp covers all of the SLO’s.
          </Warning>
        )}
        <Answered remote={remote}>
          {(answer) => <EventHeatmap answer={answer} picked={picked} onPick={setPicked} />}
        </Answered>
      </section>
      {period && <Causes slo={slo} dataset={dataset} period={period} />}
    </>
  );
}
