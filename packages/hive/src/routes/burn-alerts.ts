import { createHash } from 'node:crypto';
import type { BurnAlert, BurnCondition, Recipient } from '../api-types.js';
import { quote } from '../errors.js';
import type { Routes } from '../http/router.js';
import type { Input } from '../input.js';
import { count, indicatorOf, periodOf, standing } from '../slo/budget.js';
import type { BurnAlertRecord, SloRecord } from '../store/records.js';
import type { Store } from '../store/store.js';
import { resourceRoutes } from './resource.js';
import { requireSlo, sloCovers } from './slos.js';

const OWN_FIELDS = {
  exhaustion_time: ['exhaustion_minutes'],
  budget_rate: ['budget_rate_window_minutes', 'budget_rate_decrease_threshold_per_million'],
};
const MAX_EXHAUSTION_MINUTES = 10_000_000;

export function showAlert({ dataset, had_budget, ...alert }: BurnAlertRecord): BurnAlert {
  return alert;
}

function readCondition(body: Input, slo: SloRecord): BurnCondition {
  const alert_type =
    body.get('alert_type').optional((each) => each.oneOf(['exhaustion_time', 'budget_rate'])) ??
    'exhaustion_time';
  for (const key of OWN_FIELDS[alert_type === 'budget_rate' ? 'exhaustion_time' : 'budget_rate']) {
    if (body.get(key).given) body.get(key).fail(`is not a field of ${alert_type} alerts`);
  }
  if (alert_type === 'exhaustion_time') {
    return {
      alert_type,
      exhaustion_minutes: body.get('exhaustion_minutes').integer(0, MAX_EXHAUSTION_MINUTES),
    };
  }
  return {
    alert_type,
    budget_rate_window_minutes: body
      .get('budget_rate_window_minutes')
      .integer(60, slo.time_period_days * 1440),
    budget_rate_decrease_threshold_per_million: body
      .get('budget_rate_decrease_threshold_per_million')
      .integer(1, 1_000_000),
  };
}

function readRecipient(store: Store, input: Input): Recipient {
  if (input.get('id').given && !input.get('target').given) {
    const id = input.get('id').text();
    const known = store.burnAlerts
      .all()
      .flatMap(({ recipients }) => recipients)
      .find((each) => each.id === id);
    return known ?? input.get('id').fail(`no alert has the recipient ${quote(id)}; give a type and a target`);
  }
  const type = input.get('type').oneOf(['webhook']);
  const target = input.get('target').text(2048);
  if (!URL.canParse(target) || !/^https?:$/.test(new URL(target).protocol))
    input.get('target').fail('must be an http or https URL');
  return { id: createHash('sha256').update(target).digest('hex').slice(0, 16), type, target };
}

export function burnAlertRoutes(store: Store): Routes {
  return resourceRoutes<BurnAlertRecord>(store, {
    path: '/1/burn_alerts',
    noun: 'burn alert',
    collection: store.burnAlerts,
    maxCount: 500,
    show: showAlert,
    alsoIn: (alert, dataset) => sloCovers(requireSlo(store, alert.slo.id), dataset),
    async read({ body, dataset }, previous) {
      const id = previous?.slo.id ?? body.get('slo').get('id').text();
      const slo = store.slos.get(id);
      if (!slo || !(previous || sloCovers(slo, dataset)))
        return body
          .get('slo')
          .get('id')
          .fail(`${quote(dataset)} has no SLO with the id ${quote(id)}`);
      if (body.get('slo').given && body.get('slo').get('id').value !== id)
        body.get('slo').get('id').fail('cannot be changed');
      const recipients = body.get('recipients').list((each) => readRecipient(store, each), 10);
      const content = {
        ...readCondition(body, slo),
        slo: { id },
        description: body.get('description').optional((each) => each.text(1023)) ?? '',
        recipients: [...new Map(recipients.map((each) => [each.id, each])).values()],
      };
      if (previous) return { ...content, triggered: previous.triggered, had_budget: previous.had_budget };
      const counts = await count(store, indicatorOf(store, slo), periodOf(slo, Date.now()));
      return { ...content, triggered: false, had_budget: standing(slo, counts).budget_remaining > 0 };
    },
    list(records, { search }) {
      const id = search.get('slo_id');
      return id === null ? undefined : records.filter(({ slo }) => slo.id === id).map(showAlert);
    },
  });
}
