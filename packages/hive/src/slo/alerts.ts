import type { BurnCondition } from '../api-types.js';
import { messageOf, quote, type Warn } from '../errors.js';
import { type Change, newId } from '../store/documents.js';
import type { BurnAlertRecord, SloRecord } from '../store/records.js';
import type { Store } from '../store/store.js';
import { budgetUsed, count, indicatorOf, lookbackOf, periodOf, standing } from './budget.js';

/** Percentage points of budget by which an exhaustion alert must be out of danger before it clears. */
const CLEARING_MARGIN = 1;
/** Keeps a drop of exactly the threshold from being missed by rounding. */
const ROUNDING = 1e-9;
const LONGEST_PAUSE_MS = 60_000;
/** Evaluation takes no more than one part in this many of the time. */
const PAUSE_PER_COST = 20;

/** `remaining` and `drop`, the loss over the alert's lookback, are in percent of the budget. */
export function shouldBeTriggered(
  alert: BurnCondition & { triggered: boolean; had_budget: boolean },
  remaining: number,
  drop: number,
): boolean {
  const onExhaustion = alert.alert_type === 'exhaustion_time' && alert.exhaustion_minutes === 0;
  // Judged at the evaluation before, so that a burst which spends the whole budget at once still alerts.
  if (!alert.triggered && !alert.had_budget && remaining <= 0 && !onExhaustion) return false;
  if (alert.alert_type === 'budget_rate')
    return drop + ROUNDING >= alert.budget_rate_decrease_threshold_per_million / 10_000;
  return remaining <= 4 * drop + (alert.triggered ? CLEARING_MARGIN : 0) + ROUNDING;
}

function describe(alert: BurnAlertRecord): string {
  if (alert.alert_type === 'budget_rate') {
    return `it lost ${alert.budget_rate_decrease_threshold_per_million / 10_000}% of its budget or more in ${alert.budget_rate_window_minutes} minutes`;
  }
  return alert.exhaustion_minutes === 0
    ? 'its budget is spent'
    : `its budget will be spent within ${alert.exhaustion_minutes} minutes`;
}

/** Evaluates burn alerts, and queues their webhooks in the same commit as their change of state. */
export class Alerts {
  #revision = '';
  #evaluatedAt = 0;
  #cost = 0;

  constructor(
    private readonly store: Store,
    private readonly hiveUrl: string,
    private readonly warn: Warn,
  ) {}

  /** Evaluates when something has changed, and otherwise once a minute, since the window rolls. */
  async evaluateIfDue(): Promise<void> {
    const started = performance.now();
    const { revision } = this.store;
    const pause =
      revision === this.#revision
        ? LONGEST_PAUSE_MS
        : Math.min(LONGEST_PAUSE_MS, this.#cost * PAUSE_PER_COST);
    if (started - this.#evaluatedAt < pause) return;
    for (const slo of this.store.slos.all()) {
      await this.#evaluate(slo, Date.now()).catch((error) => {
        this.warn(`The alerts of the SLO ${quote(slo.name)} could not be evaluated: ${messageOf(error)}`);
      });
    }
    this.#revision = revision;
    this.#evaluatedAt = performance.now();
    this.#cost = this.#evaluatedAt - started;
  }

  async #evaluate(slo: SloRecord, now: number): Promise<void> {
    const { store } = this;
    const alerts = store.burnAlerts.all().filter((alert) => alert.slo.id === slo.id);
    if (alerts.length === 0 || store.slos.get(slo.id) !== slo) return;
    const period = periodOf(slo, now);
    const counts = await count(
      store,
      indicatorOf(store, slo),
      period,
      alerts.map((alert) => period.end - lookbackOf(alert)),
    );
    const figures = standing(slo, counts);
    const remaining = figures.budget_remaining;

    await store.edits.take(async () => {
      const changes = alerts.flatMap((alert, index): Change[] => {
        // One that was edited meanwhile waits for the next round.
        if (store.burnAlerts.get(alert.id) !== alert || store.slos.get(slo.id) !== slo) return [];
        const triggered = shouldBeTriggered(
          alert,
          remaining,
          budgetUsed(slo, counts, counts.badSince[index] ?? 0),
        );
        if (triggered === alert.triggered && remaining > 0 === alert.had_budget) return [];
        const updated = { ...alert, triggered, had_budget: remaining > 0 };
        const calls = triggered === alert.triggered ? [] : this.#notifications(slo, updated, figures, now);
        return [store.burnAlerts.saving(updated), ...calls];
      });
      if (changes.length > 0) await store.documents.commit(changes);
    });
  }

  #notifications(
    slo: SloRecord,
    alert: BurnAlertRecord,
    figures: ReturnType<typeof standing>,
    now: number,
  ): Change[] {
    const { dataset, recipients, triggered, had_budget, slo: _, created_at, updated_at, ...about } = alert;
    // Chat services read these three characters as markup.
    const name = slo.name.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    const news = triggered ? `is burning: ${describe(alert)}` : 'is no longer burning';
    return recipients.map(({ target }) => {
      const id = newId();
      const body = {
        id,
        status: triggered ? 'TRIGGERED' : 'OK',
        time: new Date(now).toISOString(),
        text: `The SLO "${name}" ${news}. ${figures.budget_remaining.toFixed(1)}% of the budget is left.`,
        alert: about,
        slo: { id: slo.id, name: slo.name, dataset, ...figures },
        url: `${this.hiveUrl}/#/slos`,
      };
      return this.store.notifications.saving({ id, alert_id: alert.id, target, body, queued_at: now });
    });
  }
}
