import { literal } from '../expression/compile.js';
import type { Input } from '../input.js';
import type { Relation, TimeRange } from '../sql/relation.js';
import { asNumber, equal, numberSql } from '../sql/value.js';
import type { Store } from '../store/store.js';
import { readRange } from '../traces/listing.js';
import { filterSql } from './filters.js';
import { relationFor } from './source.js';
import type { Query } from './spec.js';
import { timeWindow } from './time-window.js';

/** The events behind a part of a result: see `Selection`. */
export function readSelection(
  store: Store,
  dataset: string,
  query: Query,
  body: Input,
): { relation: Relation; range: TimeRange; where: string } {
  const relation = relationFor(store, dataset, query.calculated_fields);
  const tests = [filterSql(relation, query.filters, query.filter_combination)];

  const group = body
    .get('group')
    .optional((list) => list.list((each) => each.optional((value) => value.scalar()) ?? null));
  if (group && group.length !== query.breakdowns.length)
    body.get('group').fail('must have a value for each breakdown');
  for (const [index, value] of (group ?? []).entries()) {
    const wanted = literal(value, relation);
    tests.push(equal(relation.column(query.breakdowns[index] as string), wanted));
  }

  const cells = body.get('valueRange');
  if (cells.given) {
    const [min, max] = ['min', 'max'].map((key) => numberSql(cells.get(key).number()));
    tests.push(`${asNumber(relation.column(cells.get('column').text()))} BETWEEN ${min} AND ${max}`);
  }
  return { relation, range: readRange(body, timeWindow(query, Date.now())), where: tests.join(' AND ') };
}
