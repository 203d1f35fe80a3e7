import { pipeline } from 'node:stream/promises';
import { toExported } from '../exported-event.js';
import type { Routes } from '../http/router.js';
import { numberSql } from '../sql/value.js';
import type { Dataset } from '../store/dataset.js';
import { readEvents } from '../store/read-events.js';
import type { Store } from '../store/store.js';

const EXPORT_PAGE_EVENTS = 4096;
const EXPORT_PAGE_CHARACTERS = 16_000_000;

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
      const lines = [...events.values()].map((event) => JSON.stringify(toExported(event)));
      if (lines.length > 0) yield `${lines.join('\n')}\n`;
    }
  }
}

/** Private to `waggle export`. */
export function exportRoutes(store: Store): Routes {
  return {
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
