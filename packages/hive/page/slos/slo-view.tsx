import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SloDetail } from '../../src/page-api.js';
import { callApi } from '../app/api.js';
import type { Params } from '../app/links.js';
import { useRemote } from '../app/remote.js';
import { navigate, setParams, useTitle } from '../app/router.js';
import { useStatus } from '../app/status.js';
import { type Choices, Select } from '../ui/controls.js';
import { ConfirmButton, DialogButton } from '../ui/dialog.js';
import { formatNumber, formatPercent, formatTime } from '../ui/format.js';
import { rangeOfData, rangesWith } from '../ui/ranges.js';
import { Empty, Loading, Problem } from '../ui/states.js';
import { Alerts } from './alerts.js';
import { Investigation } from './investigation.js';
import { EditSlo } from './slo-forms.js';
import { BudgetMeter, complianceOf, goalOf, State } from './standing.js';
import { Trends } from './trends.js';

interface Props {
  slo: SloDetail;
  onChanged(): void;
}

function Actions({ slo, onChanged }: Props): VNode {
  const reset = (): Promise<void> => callApi('POST', ['slos', slo.dataset, slo.id, 'reset']).then(onChanged);
  const remove = (): Promise<void> =>
    callApi('DELETE', ['slos', slo.dataset, slo.id]).then(() => navigate('#/slos'));
  return (
    <div class="row">
      <DialogButton label="Edit">
        {(close) => <EditSlo slo={slo} onSaved={onChanged} onClose={close} />}
      </DialogButton>
      <ConfirmButton label="Reset budget" question="Reset the budget?" onConfirm={reset}>
        The failures so far stop counting, and the budget returns to 100%. This cannot be undone.
      </ConfirmButton>
      <ConfirmButton label="Delete" question="Delete this SLO?" onConfirm={remove}>
        Its burn alerts go with it. Its derived column and the events stay.
      </ConfirmButton>
    </div>
  );
}

function Figures({ slo }: { slo: SloDetail }): VNode {
  const total = slo.good + slo.bad;
  const allowed = Math.floor((total * (1_000_000 - slo.target_per_million)) / 1_000_000);
  return (
    <dl class="facts large">
      <div>
        <dt>Budget left</dt>
        <dd>{formatPercent(slo.budget_remaining)}</dd>
        <dd class="note">
          <BudgetMeter slo={slo} />
        </dd>
      </div>
      <div>
        <dt>Compliance</dt>
        <dd>{complianceOf(slo)}</dd>
        <dd class="note">target {goalOf(slo)}</dd>
      </div>
      <div>
        <dt>Failed</dt>
        <dd>{formatNumber(slo.bad)}</dd>
        <dd class="note">of {formatNumber(allowed)} allowed</dd>
      </div>
      <div>
        <dt>Events counted</dt>
        <dd>{formatNumber(total)}</dd>
        <dd class="note">
          {slo.reset_at
            ? `reset ${formatTime(Date.parse(slo.reset_at), 'minute')}`
            : 'weighted by sample rate'}
        </dd>
      </div>
    </dl>
  );
}

function LoadedSlo({ slo, timeRange, onChanged }: Props & { timeRange: number }): VNode {
  useTitle(slo.name);
  const period = slo.time_period_days * 86_400;
  const range = Math.min(timeRange, period);
  const ranges: Choices = [
    ...rangesWith(range).filter(([seconds]) => Number(seconds) < period),
    [String(period), 'Whole period'],
  ];
  return (
    <div class="page">
      <div class="row wrap">
        <h1 class="title">
          <bdi>{slo.name}</bdi>
        </h1>
        <State slo={slo} />
        <bdi class="muted grow">{slo.description}</bdi>
        <Select
          label="Time range of the charts"
          value={String(range)}
          choices={ranges}
          onChange={(seconds) => setParams({ range: seconds })}
        />
        <Actions slo={slo} onChanged={onChanged} />
      </div>
      <section class="card flush" aria-label="Standing">
        <Figures slo={slo} />
        <Trends slo={slo} />
        <p class="indicator">
          <span class="muted">
            <bdi>{slo.sli.alias}</bdi> in <bdi>{slo.dataset_slugs.join(', ') || 'all datasets'}</bdi>
          </span>{' '}
          <code>{slo.expression}</code>
        </p>
      </section>
      <Alerts slo={slo} onChanged={onChanged} />
      <Investigation key={`${slo.expression} ${range} ${slo.reset_at}`} slo={slo} range={range} />
    </div>
  );
}

export function SloView({ id, params }: { id: string; params: Params }): VNode {
  const status = useStatus();
  // In a young hive, a whole period would squeeze every event into the charts' last point.
  const [firstRange] = useState(() => rangeOfData(status));
  const timeRange = Math.round(Number(params.range)) || firstRange;
  const { data, error, reload } = useRemote('slo', { id, timeRange }, { live: true });
  if (error?.status === 404) {
    return (
      <Empty title="There is no such SLO">
        <a href="#/slos">See all SLOs</a>
      </Empty>
    );
  }
  if (data) return <LoadedSlo slo={data} timeRange={timeRange} onChanged={reload} />;
  return error ? <Problem error={error} retry={reload} /> : <Loading />;
}
