import type { VNode } from 'preact';
import { ALL_DATASETS, type Filter, type QueryAnswer, type QuerySpec } from '../../src/page-api.js';
import { setParams } from '../app/router.js';
import { useStatus } from '../app/status.js';
import { Chip } from '../ui/controls.js';
import { formatDuration, formatPeriod, formatTime } from '../ui/format.js';
import { Icon } from '../ui/icons.js';
import { rangeCovering } from '../ui/ranges.js';
import { Empty } from '../ui/states.js';
import { Charts } from './charts.js';
import { withRange } from './draft.js';
import { Matches } from './matches.js';
import { type Picked, periodOfPicked, rangeOf } from './pick.js';
import { ResultTable } from './result-table.js';
import { formatFor, withOtherScale } from './scales.js';
import { groupLabel } from './series.js';

interface Props {
  dataset: string;
  /** As the user wrote it; the answer's has the defaults too. */
  query: QuerySpec;
  answer: QueryAnswer;
  picked: Picked;
  onRun(query: QuerySpec): void;
}

function pick(picked: Picked): void {
  const text = JSON.stringify(picked);
  setParams({ pick: text === '{}' ? undefined : text });
  if (text !== '{}')
    document.querySelector('.matches .card-head')?.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
}

function NoEvents({ dataset, query, answer, onRun }: Props): VNode {
  const { datasets, clock } = useStatus();
  const queried = datasets.filter(({ slug }) => dataset === ALL_DATASETS || slug === dataset.toLowerCase());
  const latest = Math.max(...queried.map(({ lastTime }) => lastTime ?? Number.NEGATIVE_INFINITY));
  const isOlder = Number.isFinite(latest) && latest < answer.startTime;
  return (
    <Empty title="No events match">
      <p>
        {isOlder
          ? `The latest event here is from ${formatTime(latest)}.`
          : 'Try a longer time range, or fewer filters.'}
      </p>
      {isOlder && (
        <button
          type="button"
          onClick={() => onRun(withRange(query, { time_range: rangeCovering(clock() - latest + 60_000) }))}
        >
          Look that far back
        </button>
      )}
    </Empty>
  );
}

function PickedParts({ query, picked, onRun }: Props): VNode {
  const { group, valueRange } = picked;
  const period = periodOfPicked(picked);
  const format = formatFor(query, valueRange && { op: 'HEATMAP', column: valueRange.column });
  return (
    <>
      {group && <Chip label={groupLabel(group)} onClear={() => pick({ ...picked, group: undefined })} />}
      {period && (
        <Chip
          label={formatPeriod(period.startTime, period.endTime)}
          onClear={() => pick({ group, valueRange })}
        />
      )}
      {valueRange && (
        <Chip
          label={`${format(valueRange.min)} – ${format(valueRange.max)}`}
          onClear={() => pick({ group, ...period })}
        />
      )}
      {period && (
        <button type="button" class="small" onClick={() => onRun(withRange(query, rangeOf(period)))}>
          <Icon name="zoom" /> Zoom to this time
        </button>
      )}
      {!group && !period && !valueRange && (
        <span class="muted">Choose a row, or click or drag on a chart, to narrow them.</span>
      )}
    </>
  );
}

export function Result(props: Props): VNode {
  const { dataset, query, answer, picked, onRun } = props;
  const { startTime, endTime, granularityMs, data } = answer;
  if (data.series.length === 0) return <NoEvents {...props} />;
  const { filters = [] } = query;
  const canNarrow = query.filter_combination !== 'OR' || filters.length < 2;
  const narrow = (filter: Filter): void =>
    onRun({ ...query, filters: [...filters, filter], filter_combination: undefined });
  return (
    <>
      <section class="card flush" aria-label="Result">
        <div class="card-head">
          <h2 class="grow">Result</h2>
          <span class="muted">
            {formatPeriod(startTime, endTime)}, every {formatDuration(granularityMs)}
          </span>
        </div>
        <Charts
          answer={answer}
          picked={picked}
          onPick={pick}
          onOtherScale={(column) => onRun(withOtherScale(query, column))}
        />
        <ResultTable
          answer={answer}
          picked={picked.group}
          onPick={(group) => pick({ ...picked, group })}
          onOrder={(order) => onRun({ ...query, orders: [order] })}
          onFilter={canNarrow ? narrow : undefined}
        />
      </section>
      <Matches title="Behind this result" selection={{ dataset, query, startTime, endTime, ...picked }}>
        <PickedParts {...props} />
      </Matches>
    </>
  );
}
