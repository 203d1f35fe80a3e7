import type { VNode } from 'preact';
import type { BurnAlert, BurnCondition, SloSummary } from '../../src/page-api.js';
import { callApi } from '../app/api.js';
import { type Choices, Field, Select, TextField } from '../ui/controls.js';
import { ConfirmButton, DialogButton, FormDialog } from '../ui/dialog.js';
import { formatDuration, formatPercent } from '../ui/format.js';
import { useFields } from '../ui/hooks.js';

type AlertType = BurnCondition['alert_type'];

const TYPES: Choices<AlertType> = [
  ['exhaustion_time', 'The budget will soon run out'],
  ['budget_rate', 'The budget drops fast'],
];

interface Props {
  slo: SloSummary;
  onChanged(): void;
}

function conditionOf(alert: BurnAlert): string {
  if (alert.alert_type === 'budget_rate') {
    const drop = formatPercent(alert.budget_rate_decrease_threshold_per_million / 10_000, 4);
    return `The budget drops by ${drop} within ${formatDuration(alert.budget_rate_window_minutes * 60_000)}`;
  }
  if (alert.exhaustion_minutes === 0) return 'The budget runs out';
  return `The budget will run out within ${formatDuration(alert.exhaustion_minutes * 60_000)}`;
}

/** A webhook's path is often its secret, and pages get shared on screens. */
const hostOf = (target: string): string => (URL.canParse(target) ? new URL(target).host : 'a webhook');

function NewAlert({ slo, onChanged, onClose }: Props & { onClose(): void }): VNode {
  const [{ type, hours, drop, webhook }, change] = useFields({
    type: 'exhaustion_time' as AlertType,
    hours: '4',
    drop: '10',
    webhook: '',
  });
  const minutes = Math.round(Number(hours) * 60);
  const condition: BurnCondition =
    type === 'exhaustion_time'
      ? { alert_type: type, exhaustion_minutes: minutes }
      : {
          alert_type: type,
          budget_rate_window_minutes: minutes,
          budget_rate_decrease_threshold_per_million: Math.round(Number(drop) * 10_000),
        };
  const recipients = webhook.trim() ? [{ type: 'webhook', target: webhook.trim() }] : [];
  const create = (): Promise<void> =>
    callApi('POST', ['burn_alerts', slo.dataset], { ...condition, slo: { id: slo.id }, recipients }).then(
      onChanged,
    );
  return (
    <FormDialog title="New burn alert" submitLabel="Create alert" onSubmit={create} onClose={onClose}>
      <Field label="Fire when">
        <Select label="Fire when" value={type} choices={TYPES} onChange={(next) => change({ type: next })} />
      </Field>
      <div class="pair">
        {type === 'budget_rate' && (
          <TextField
            label="By (%)"
            range={{ min: 0.0001, max: 100, step: 'any' }}
            value={drop}
            onChange={(text) => change({ drop: text })}
          />
        )}
        <TextField
          label="Within (hours)"
          range={{ min: type === 'budget_rate' ? 1 : 0, step: 'any' }}
          value={hours}
          onChange={(text) => change({ hours: text })}
        />
      </div>
      <TextField
        label="Webhook URL"
        optional
        placeholder="Called on firing and on clearing"
        value={webhook}
        onChange={(text) => change({ webhook: text })}
      />
    </FormDialog>
  );
}

export function Alerts({ slo, onChanged }: Props): VNode {
  const remove =
    ({ id }: BurnAlert) =>
    (): Promise<void> =>
      callApi('DELETE', ['burn_alerts', slo.dataset, id]).then(onChanged);
  return (
    <section class="card flush" aria-label="Burn alerts">
      <div class="card-head">
        <h2>Burn alerts</h2>
        <span class="muted grow">
          {slo.alerts.length === 0 && 'None yet. One warns you before the budget is gone.'}
        </span>
        <DialogButton label="New alert" class="small">
          {(close) => <NewAlert slo={slo} onChanged={onChanged} onClose={close} />}
        </DialogButton>
      </div>
      <ul class="items">
        {slo.alerts.map((alert) => (
          <li key={alert.id} class="row">
            <span class={alert.triggered ? 'badge bad' : 'badge good'}>
              {alert.triggered ? 'Firing' : 'Quiet'}
            </span>
            <span class="grow">
              {conditionOf(alert)}{' '}
              <bdi class="muted">
                {[alert.description, ...alert.recipients.map(({ target }) => `calls ${hostOf(target)}`)]
                  .filter(Boolean)
                  .join(' · ')}
              </bdi>
            </span>
            <ConfirmButton
              label="Remove"
              class="small"
              question="Remove this burn alert?"
              onConfirm={remove(alert)}
            >
              {conditionOf(alert)}.
            </ConfirmButton>
          </li>
        ))}
      </ul>
    </section>
  );
}
