import type { VNode } from 'preact';
import type { SloSummary } from '../../src/page-api.js';
import { hrefOf } from '../app/links.js';
import { useRemote } from '../app/remote.js';
import { useTitle } from '../app/router.js';
import { DialogButton } from '../ui/dialog.js';
import { clip, formatPercent } from '../ui/format.js';
import { moveBetweenRows } from '../ui/row-keys.js';
import { Answered, Empty } from '../ui/states.js';
import { NewSlo } from './slo-forms.js';
import { BudgetMeter, complianceOf, goalOf, State } from './standing.js';

function SloRow({ slo }: { slo: SloSummary }): VNode {
  return (
    <tr class="linked">
      <td class="main-cell">
        <div class="row tight">
          <a class="row-link" href={hrefOf(['slos', slo.id])} onKeyDown={moveBetweenRows}>
            {slo.name}
          </a>
        </div>
        <bdi class="muted">{clip(slo.dataset_slugs.join(', ')) || 'All datasets'}</bdi>
      </td>
      <td>
        <State slo={slo} />
      </td>
      <td class="wide-only">{goalOf(slo)}</td>
      <td class="number wide-only">{complianceOf(slo)}</td>
      <td class="number">
        <div class="measured">
          {formatPercent(slo.budget_remaining)}
          <span class="wide-only">
            <BudgetMeter slo={slo} />
          </span>
        </div>
      </td>
    </tr>
  );
}

function SloTable({ slos }: { slos: SloSummary[] }): VNode {
  if (slos.length === 0) {
    return (
      <Empty title="No SLOs yet">
        <p>
          An SLO says what share of events must be good: 99% of requests within 500 ms, say. The rest is the
          budget for failure.
        </p>
      </Empty>
    );
  }
  // By name, so that no row moves when the figures do.
  const sorted = slos.toSorted((a, b) => a.name.localeCompare(b.name));
  return (
    <table class="slo-table" aria-label="SLOs">
      <thead>
        <tr>
          <th>Name</th>
          <th>State</th>
          <th class="wide-only">Target</th>
          <th class="number wide-only">Compliance</th>
          <th class="duration-head">Budget left</th>
        </tr>
      </thead>
      <tbody>
        {sorted.map((slo) => (
          <SloRow key={slo.id} slo={slo} />
        ))}
      </tbody>
    </table>
  );
}

export function SloList(): VNode {
  useTitle('SLOs');
  const remote = useRemote('slos', {}, { live: true });
  return (
    <div class="page">
      <section class="card flush">
        <div class="card-head">
          <h1 class="grow">Service level objectives</h1>
          <DialogButton label="New SLO" class="primary">
            {(close) => <NewSlo onClose={close} />}
          </DialogButton>
        </div>
        <Answered remote={remote}>{({ slos }) => <SloTable slos={slos} />}</Answered>
      </section>
    </div>
  );
}
