import { createHash } from 'node:crypto';
import { send } from '@waggle/ingest/internal';
import { ApiError, quote } from '../errors.js';
import type { Routes } from '../http/router.js';
import { Input } from '../input.js';
import { runQuery } from '../query/run.js';
import { checkQuery } from '../query/source.js';
import { readQuery } from '../query/spec.js';
import { timeWindow } from '../query/time-window.js';
import { newId } from '../store/documents.js';
import type { QueryRecord } from '../store/records.js';
import type { Store } from '../store/store.js';

const MAX_SAVED_QUERIES = 10_000;
const MAX_QUERY_CHARACTERS = 100_000;
const MAX_RESULT_CHARACTERS = 64 * 1024 * 1024;
const MAX_LIMIT_WITHOUT_SERIES = 10_000;

/** The latest results as JSON, for clients that come back to fetch them. */
class RecentResults {
  readonly #byKey = new Map<string, string>();
  #characters = 0;

  get(key: string): string | undefined {
    return this.#byKey.get(key);
  }

  add(key: string, json: string): void {
    this.#characters += json.length;
    for (const [oldKey, old] of this.#byKey) {
      if (this.#characters <= MAX_RESULT_CHARACTERS) break;
      this.#byKey.delete(oldKey);
      this.#characters -= old.length;
    }
    this.#byKey.set(key, json);
  }
}

export function queryRoutes(store: Store): Routes {
  const results = new RecentResults();

  function savedQuery(dataset: string, id: string): QueryRecord {
    const record = store.queries.get(id);
    if (record?.dataset !== dataset)
      throw new ApiError(404, `${quote(dataset)} has no query with the id ${quote(id)}.`);
    return record;
  }

  return {
    'POST /1/queries/:dataset': async ({ dataset, body }) => {
      const spec = readQuery(body);
      const text = JSON.stringify([dataset, spec]);
      if (text.length > MAX_QUERY_CHARACTERS)
        body.fail(`a saved query must be at most ${MAX_QUERY_CHARACTERS} characters long`);
      await checkQuery(store, dataset, spec);
      // The same query gets the same id, so a script that runs every minute stores it once.
      const id = createHash('sha256').update(text).digest('hex').slice(0, 20);
      if (!store.queries.get(id)) {
        const oldest = store.queries.all().slice(0, Math.max(0, store.queries.size + 1 - MAX_SAVED_QUERIES));
        await store.documents.commit([
          ...oldest.map((each) => store.queries.removing(each)),
          store.queries.saving({ id, dataset, spec }),
        ]);
      }
      return { id, ...spec };
    },

    'GET /1/queries/:dataset/:id': ({ dataset, id }) => ({ id, ...savedQuery(dataset, id).spec }),

    'POST /1/query_results/:dataset': async ({ dataset, body, origin, response }) => {
      const series = !body.get('disable_series').flag(false);
      const total = !body.get('disable_total_by_aggregate').flag(true);
      const other = !body.get('disable_other_by_aggregate').flag(true);
      const limit = body.get('limit').optional((each) => each.integer(1, MAX_LIMIT_WITHOUT_SERIES));
      if (limit !== undefined && series)
        body.get('limit').fail('needs disable_series; otherwise set the limit in the query');
      const { id: queryId, spec } = savedQuery(dataset, body.get('query_id').text());
      const query = readQuery(new Input(spec));
      const data = await runQuery(store, dataset, query, timeWindow(query, Date.now()), {
        series,
        total,
        other,
        limit,
      });

      const id = newId();
      const fragment = `dataset=${encodeURIComponent(dataset)}&query=${encodeURIComponent(JSON.stringify(spec))}`;
      const links = { query_url: `${origin}/#/query?${fragment}`, graph_image_url: '' };
      const json = JSON.stringify({ id, complete: true, query: { id: queryId, ...spec }, data, links });
      results.add(`${dataset}/${id}`, json);
      response.setHeader('location', `/1/query_results/${encodeURIComponent(dataset)}/${id}`);
      send(response, 201, 'application/json', json);
    },

    'GET /1/query_results/:dataset/:id': ({ dataset, id, response }) => {
      const json = results.get(`${dataset}/${id}`);
      if (!json)
        throw new ApiError(
          404,
          `There is no result with the id ${quote(id)}, or it has expired; run the query again.`,
        );
      send(response, 200, 'application/json', json);
    },
  };
}
