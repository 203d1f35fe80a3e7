import { pipeline } from 'node:stream/promises';
import { formatTime } from '@waggle/ingest';
import { ALL_DATASETS } from '../api-types.js';
import { ApiError } from '../errors.js';
import type { Routes } from '../http/router.js';
import type { FieldType } from '../page-api.js';
import { numberSql } from '../sql/value.js';
import type { Dataset } from '../store/dataset.js';
import { KINDS, kindOfKey } from '../store/format.js';
import { readEvents } from '../store/read-events.js';
import type { Store } from '../store/store.js';

const EXPORT_PAGE_EVENTS = 4096;
const EXPORT_PAGE_CHARACTERS = 16_000_000;

export function fieldTypes(datasets: Dataset[]): Map<string, FieldType[]> {
  const types = new Map<string, FieldType[]>();
  for (const key of new Set(datasets.flatMap((dataset) => [...dataset.keys()]))) {
    types.set(key.slice(1), [...(types.get(key.slice(1)) ?? []), KINDS[kindOfKey(key)].type]);
  }
  return types;
}

/** Reads a page at a time, so that a slow reader holds no connection to the store. */
async function* exportLines(
  store: Store,
  pages: { dataset: Dataset; first: number; last: number }[],
  within: string,
): AsyncGenerator<string> {
  for (const { dataset, first, last } of pages) {
    let size = EXPORT_PAGE_EVENTS;
    for (let from = first; from <= last; ) {
      const to = Math.min(last, from + size - 1);
      const page = `id BETWEEN ${from} AND ${to} AND ${within} ORDER BY id`;
      const { events, characters } = await readEvents(store.readers, dataset, page, EXPORT_PAGE_CHARACTERS);
      const wasCut = characters > EXPORT_PAGE_CHARACTERS;
      from = (wasCut ? Math.max(...events.keys()) : to) + 1;
      size = wasCut ? events.size : Math.min(2 * size, EXPORT_PAGE_EVENTS);
      const lines = [...events.values()].map(({ time, sampleRate, fields }) =>
        JSON.stringify({
          dataset: dataset.name,
          time: formatTime(time),
          samplerate: sampleRate,
          data: fields,
        }),
      );
      if (lines.length > 0) yield `${lines.join('\n')}\n`;
    }
  }
}

export function datasetRoutes(store: Store): Routes {
  function one(slug: string): Dataset {
    if (slug === ALL_DATASETS) throw new ApiError(400, 'Name one dataset.');
    return store.requireDatasets(slug)[0] as Dataset;
  }
  const show = (dataset: Dataset): unknown => ({
    name: dataset.name,
    slug: dataset.slug,
    regular_columns_count: fieldTypes([dataset]).size,
  });

  return {
    'GET /1/auth': () => ({
      id: 'hive',
      type: 'configuration',
      api_key_access: {
        events: true,
        markers: true,
        queries: true,
        columns: true,
        slos: true,
        createDatasets: true,
        triggers: false,
        boards: false,
        recipients: false,
      },
      environment: { name: 'local', slug: 'local' },
      team: { name: 'hive', slug: 'hive' },
    }),
    'GET /1/datasets': () => [...store.datasets.values()].map(show),
    'GET /1/datasets/:dataset': ({ dataset }) => show(one(dataset)),
    'DELETE /1/datasets/:dataset': ({ dataset }) => store.deleteDataset(one(dataset)),
    'GET /1/columns/:dataset': ({ dataset }) =>
      [...fieldTypes(store.requireDatasets(dataset))].map(([key_name, [type, ...others]]) => ({
        key_name,
        type: others.length > 0 || type === 'json' ? 'string' : type === 'number' ? 'float' : type,
      })),

    'POST /api/export': async ({ body, response }) => {
      const [start = 0, end = Number.MAX_VALUE] = ['startTime', 'endTime'].map((key) =>
        body.get(key).optional((each) => each.number()),
      );
      const within = `time >= ${numberSql(start)} AND time < ${numberSql(end)}`;
      const pages = [];
      let total = 0;
      for (const dataset of store.requireDatasets(body.get('dataset').text())) {
        const sql = `SELECT count(*), min(id), max(id) FROM ${dataset.table} WHERE id <= ${dataset.lastId} AND ${within}`;
        const [events = 0, first = 0, last = 0] = (await store.readers.all({ sql }))[0]?.map(Number) ?? [];
        if (events > 0) pages.push({ dataset, first, last });
        total += events;
      }
      response.writeHead(200, { 'content-type': 'application/jsonl', 'x-event-count': total }).flushHeaders();
      await pipeline(exportLines(store, pages, within), response);
    },
  };
}
