import type { StoredEvent, Trace } from '../page-api.js';
import { Relation, type TimeRange } from '../sql/relation.js';
import { asText } from '../sql/value.js';
import { readEvents } from '../store/read-events.js';
import type { Readers } from '../store/readers.js';
import type { Store } from '../store/store.js';

const MAX_TRACE_EVENTS = 100_000;
const MAX_CHARACTERS = 200_000_000;

export interface Search {
  relation: Relation;
  range: TimeRange;
  where: string;
  /** The SQL that follows ORDER BY. */
  order: string;
  limit: number;
}

/** Whole events, in the search's order. They are found by their few columns first, and only then read in full. */
export async function findEvents(
  readers: Readers,
  { relation, range, where, order, limit }: Search,
  maxCharacters = MAX_CHARACTERS,
): Promise<{ events: StoredEvent[]; truncated: boolean }> {
  const sql = `${relation.select(['dataset', 'id'], range, where, order)} LIMIT ${limit + 1}`;
  const rows = await readers.all(relation.parameters.statement(sql));
  let truncated = rows.length > limit;
  let room = maxCharacters;
  const ranked: StoredEvent[] = [];

  for (const dataset of relation.datasets) {
    const ranks = new Map(
      rows.slice(0, limit).flatMap(([of, id], rank) => (of === dataset.id ? [[Number(id), rank]] : [])),
    );
    if (ranks.size === 0) continue;
    const ids = Float64Array.from(ranks.keys()).sort();
    const chosen = `id BETWEEN ${ids[0]} AND ${ids.at(-1)} AND id IN (SELECT unnest('[${ids.join(',')}]'::BIGINT[]))`;
    const batch = await readEvents(readers, dataset, chosen, room);
    for (const [id, event] of batch.events) ranked[ranks.get(id) as number] = event;
    room -= batch.characters;
    if (room < 0) {
      truncated = true;
      break;
    }
  }
  return { events: ranked.filter(Boolean), truncated };
}

export async function readTrace(store: Store, traceId: string): Promise<Trace> {
  const relation = new Relation([...store.datasets.values()]);
  const where = `${asText(relation.column('trace.trace_id'))} = ${relation.parameters.text(traceId)}`;
  const search = { relation, range: {}, where, order: 'time, dataset, id', limit: MAX_TRACE_EVENTS };
  return { traceId, ...(await findEvents(store.readers, search)) };
}
