import { ALL_DATASETS, type NamedExpression } from '../api-types.js';
import { blaming, checkPatterns } from '../expression/check.js';
import { Relation } from '../sql/relation.js';
import { slugOf } from '../store/dataset.js';
import type { DerivedColumnRecord } from '../store/records.js';
import type { Store } from '../store/store.js';
import type { Query } from './spec.js';

/** Those of `__all__`, then the dataset's own, which win. */
export function derivedColumnsOf(store: Store, dataset: string): Map<string, DerivedColumnRecord> {
  const all = store.derivedColumns.all();
  const visible = [ALL_DATASETS, slugOf(dataset)].flatMap((scope) =>
    all.filter((each) => each.dataset === scope),
  );
  return new Map(visible.map((each) => [each.alias, each]));
}

export function expressionsOf(
  store: Store,
  dataset: string,
  extra: NamedExpression[] = [],
): Map<string, string> {
  const stored = [...derivedColumnsOf(store, dataset)].map(([name, { expression }]) => ({
    name,
    expression,
  }));
  return new Map([...stored, ...extra].map(({ name, expression }) => [name, expression]));
}

/** A dataset's events, with its derived columns and a query's calculated fields. */
export function relationFor(store: Store, dataset: string, calculated: NamedExpression[] = []): Relation {
  const relation = new Relation(store.requireDatasets(dataset), expressionsOf(store, dataset, calculated));
  calculated.forEach(({ name }, index) => {
    blaming(`calculated_fields[${index}].expression`, () => relation.column(name));
  });
  return relation;
}

/** The checks that `readQuery` cannot make on its own. */
export async function checkQuery(store: Store, dataset: string, query: Query): Promise<void> {
  relationFor(store, dataset, query.calculated_fields);
  for (const list of ['calculated_fields', 'formulas'] as const) {
    for (const [index, { expression }] of query[list].entries()) {
      await checkPatterns(store.readers, expression, `${list}[${index}].expression`);
    }
  }
}
