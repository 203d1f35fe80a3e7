import { ALL_DATASETS } from '../api-types.js';
import { ApiError, quote } from '../errors.js';
import type { Call, Routes } from '../http/router.js';
import { derivedColumnsOf } from '../query/source.js';
import { count, indicatorOf, periodOf, standing, trend } from '../slo/budget.js';
import { slugOf } from '../store/dataset.js';
import { type SloRecord, withoutDataset } from '../store/records.js';
import type { Store } from '../store/store.js';
import { type Content, finder, type Resource, resourceRoutes } from './resource.js';

const MAX_PERIOD_DAYS = 3650;

export function sloCovers({ dataset_slugs }: SloRecord, dataset: string): boolean {
  return dataset === ALL_DATASETS || dataset_slugs.length === 0 || dataset_slugs.includes(dataset);
}

function readSlo(store: Store, { body, dataset }: Call, previous: SloRecord | undefined): Content<SloRecord> {
  const name = body.get('name').name(120);
  const aliasInput = body.get('sli').get('alias');
  const alias = aliasInput.text();
  const sli =
    derivedColumnsOf(store, dataset).get(alias) ??
    aliasInput.fail(`${quote(dataset)} has no derived column named ${quote(alias)}`);
  const slugs = [...new Set(body.get('dataset_slugs').list((each) => slugOf(each.name(1024))))];
  if (slugs.includes(ALL_DATASETS) || (dataset !== ALL_DATASETS && slugs.some((slug) => slug !== dataset))) {
    body
      .get('dataset_slugs')
      .fail(`for several datasets, list their names and create the SLO under ${ALL_DATASETS}`);
  }
  const time_period_days = body.get('time_period_days').integer(1, MAX_PERIOD_DAYS);
  const longestWindow = store.burnAlerts
    .all()
    .reduce(
      (longest, alert) =>
        alert.slo.id === previous?.id && alert.alert_type === 'budget_rate'
          ? Math.max(longest, alert.budget_rate_window_minutes)
          : longest,
      0,
    );
  if (longestWindow > time_period_days * 1440)
    body.get('time_period_days').fail(`is shorter than a burn alert's window of ${longestWindow} minutes`);
  return {
    name,
    description: body.get('description').optional((each) => each.text(1023)) ?? '',
    sli: { alias: sli.alias },
    time_period_days,
    target_per_million: body.get('target_per_million').integer(0, 999_999),
    dataset_slugs: dataset === ALL_DATASETS ? slugs : [dataset],
    tags: body
      .get('tags')
      .list((tag) => ({ key: tag.get('key').name(255), value: tag.get('value').text(255) })),
    reset_at: previous?.reset_at ?? null,
  };
}

export function requireSlo(store: Store, id: string): SloRecord {
  const slo = store.slos.get(id);
  if (!slo) throw new ApiError(404, `There is no SLO with the id ${quote(id)}.`);
  return slo;
}

export function sloRoutes(store: Store): Routes {
  const resource: Resource<SloRecord> = {
    path: '/1/slos',
    noun: 'SLO',
    collection: store.slos,
    maxCount: 100,
    alsoIn: sloCovers,
    read: (call, previous) => readSlo(store, call, previous),
    async show(slo, { search }) {
      if (!search.has('detailed') || search.get('detailed') === 'false') return withoutDataset(slo);
      const { good, bad } = await count(store, indicatorOf(store, slo), periodOf(slo, Date.now()));
      return { ...withoutDataset(slo), ...standing(slo, { good, bad }), good_events: good, bad_events: bad };
    },
    onDelete: ({ id }) =>
      store.burnAlerts
        .all()
        .filter(({ slo }) => slo.id === id)
        .map((alert) => store.burnAlerts.removing(alert)),
  };
  const find = finder(resource);

  return {
    ...resourceRoutes(store, resource),
    'POST /1/slos/:dataset/:id/reset': async (call) => {
      const slo = await store.edits.take(() => {
        const now = new Date().toISOString();
        return store.slos.save({ ...find(call), reset_at: now, updated_at: now });
      });
      return resource.show(slo, call);
    },
    'GET /1/slos/:dataset/:id/history': async (call) => {
      const { burndown, history } = await trend(store, find(call), Date.now());
      return burndown.map(({ time, budgetRemaining }, index) => ({
        timestamp: time / 1000,
        budget_remaining: budgetRemaining,
        compliance: history[index]?.compliance,
      }));
    },
  };
}
