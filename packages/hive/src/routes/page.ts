import { ALL_DATASETS } from '../api-types.js';
import { ApiError, quote } from '../errors.js';
import type { Routes } from '../http/router.js';
import { Input } from '../input.js';
import type { ColumnInfo, PageRoutes, SloDetail, SloSummary } from '../page-api.js';
import { runQuery } from '../query/run.js';
import { readSelection } from '../query/selection.js';
import { checkQuery, derivedColumnsOf } from '../query/source.js';
import { type Query, readQuery } from '../query/spec.js';
import { timeWindow } from '../query/time-window.js';
import { bubbleUp } from '../slo/bubble-up.js';
import { type Counts, count, indicatorOf, periodOf, standing, trend } from '../slo/budget.js';
import { Relation } from '../sql/relation.js';
import { slugOf } from '../store/dataset.js';
import { UNLISTED } from '../store/format.js';
import type { SloRecord } from '../store/records.js';
import type { Store } from '../store/store.js';
import { findEvents, readTrace } from '../traces/events.js';
import { readListing, readRange } from '../traces/listing.js';
import { SpanColumns } from '../traces/span.js';
import { findTraces, recentConditions } from '../traces/summaries.js';
import { showAlert } from './burn-alerts.js';
import { fieldTypes } from './datasets.js';
import { markersIn } from './markers.js';
import { requireSlo } from './slos.js';

const MAX_COLUMNS = 20_000;
const SUGGESTED_VALUES = 50;
const { version } = require('../../package.json') as { version: string };

type Handlers = { [Name in keyof PageRoutes]: (body: Input) => Promise<PageRoutes[Name]['response']> };

const datasetOf = (body: Input): string =>
  slugOf(body.get('dataset').optional((each) => each.text()) ?? ALL_DATASETS);

export function pageRoutes(store: Store, keyRequired: boolean): Routes {
  async function queryOf(body: Input): Promise<Query> {
    const query = readQuery(new Input(body.get('query').value));
    await checkQuery(store, datasetOf(body), query);
    return query;
  }

  function summary(slo: SloRecord, { good, bad }: Counts): SloSummary {
    const expression = derivedColumnsOf(store, slo.dataset).get(slo.sli.alias)?.expression ?? '';
    const alerts = store.burnAlerts
      .all()
      .filter((alert) => alert.slo.id === slo.id)
      .map(showAlert);
    return { ...slo, ...standing(slo, { good, bad }), expression, good, bad, alerts };
  }

  async function detail(slo: SloRecord, rangeMs?: number): Promise<SloDetail> {
    const figures = await trend(store, slo, Date.now(), rangeMs);
    const [start = 0, end = 0] = [figures.burndown[0]?.time, figures.burndown.at(-1)?.time];
    return { ...summary(slo, figures), ...figures, markers: markersIn(store, slo.dataset, { start, end }) };
  }

  const sloOf = (body: Input): SloRecord => requireSlo(store, body.get('id').text());

  const handlers: Handlers = {
    async status() {
      const datasets = [...store.datasets.values()]
        .map((dataset) => dataset.info())
        .sort((a, b) => a.slug.localeCompare(b.slug));
      return { version, keyRequired, revision: store.revision, now: Date.now(), datasets };
    },

    async columns(body) {
      const datasets = store.requireDatasets(datasetOf(body));
      const derived = derivedColumnsOf(store, datasetOf(body));
      const fields = [...fieldTypes(datasets)]
        .filter(([name]) => !derived.has(name))
        .map(([name, types]) => ({ name, types }));
      const columns: ColumnInfo[] = [
        ...[...derived].map(([name, { expression }]) => ({ name, types: [], expression })),
        ...fields.slice(0, MAX_COLUMNS),
      ];
      const truncated = fields.length > MAX_COLUMNS || datasets.some(({ spilled }) => spilled.has(UNLISTED));
      return { columns: columns.sort((a, b) => (a.name < b.name ? -1 : 1)), truncated };
    },

    async values(body) {
      const column = body.get('column').text();
      const spec = {
        calculations: [{ op: 'COUNT', name: column === 'COUNT' ? 'events' : undefined }],
        breakdowns: [column],
        filters: [{ column, op: 'exists' }],
        time_range: body.get('timeRange').value,
        limit: SUGGESTED_VALUES,
      };
      const query = readQuery(new Input(spec));
      const { results } = await runQuery(store, datasetOf(body), query, timeWindow(query, Date.now()), {
        series: false,
      });
      return {
        values: results
          .map(({ data }) => data[column])
          .filter((value) => typeof value !== 'object' && value !== undefined),
      };
    },

    async traces(body) {
      const relation = new Relation(store.requireDatasets(datasetOf(body)));
      const conditions = recentConditions(relation, {
        errorsOnly: body.get('errorsOnly').flag(false),
        minDurationMs: body.get('minDurationMs').optional((each) => each.number()),
        service: body.get('service').optional((each) => each.text()),
        text: body.get('text').optional((each) => each.text()),
      });
      const listing = readListing(body, 'newest');
      const traces = await findTraces(store, {
        relation,
        conditions,
        range: readRange(body, {}),
        ...listing,
      });
      const key = listing.order === 'newest' ? 'startTime' : 'durationMs';
      return { traces: traces.map(({ matchedSpanId, ...trace }) => trace).sort((a, b) => b[key] - a[key]) };
    },

    async trace(body) {
      const trace = await readTrace(store, body.get('traceId').text());
      if (trace.events.length === 0)
        throw new ApiError(404, `The hive has no trace with the id ${quote(trace.traceId)}.`);
      return trace;
    },

    async query(body) {
      const query = await queryOf(body);
      const window = timeWindow(query, Date.now());
      const data = await runQuery(store, datasetOf(body), query, window, { series: true });
      const markers = markersIn(store, datasetOf(body), window);
      return {
        query,
        startTime: window.start,
        endTime: window.end,
        granularityMs: window.granularity,
        data,
        markers,
      };
    },

    async 'query-traces'(body) {
      const { where, ...search } = readSelection(store, datasetOf(body), await queryOf(body), body);
      return {
        traces: await findTraces(store, { ...search, ...readListing(body, 'slowest'), conditions: [where] }),
      };
    },

    async 'query-events'(body) {
      const search = readSelection(store, datasetOf(body), await queryOf(body), body);
      const { order, limit } = readListing(body, 'slowest');
      const slowest = order === 'slowest' ? `${new SpanColumns(search.relation).duration} DESC, ` : '';
      return {
        events: (await findEvents(store.readers, { ...search, order: `${slowest}time DESC`, limit })).events,
      };
    },

    async slos() {
      const counted = store.slos
        .all()
        .map(async (slo) =>
          summary(slo, await count(store, indicatorOf(store, slo), periodOf(slo, Date.now()))),
        );
      return { slos: await Promise.all(counted) };
    },

    slo: async (body) =>
      detail(
        sloOf(body),
        body.get('timeRange').optional((each) => each.integer(1, Number.MAX_SAFE_INTEGER) * 1000),
      ),
    'slo-bubble-up': async (body) =>
      bubbleUp(store, sloOf(body), readRange(body, periodOf(sloOf(body), Date.now()))),
  };
  return Object.fromEntries(
    Object.entries(handlers).map(([name, handler]) => [`POST /api/${name}`, ({ body }) => handler(body)]),
  );
}
