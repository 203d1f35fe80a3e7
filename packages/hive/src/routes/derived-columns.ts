import { ALL_DATASETS } from '../api-types.js';
import { ApiError, quote } from '../errors.js';
import { blaming, checkPatterns, columnsUsedBy, readExpression } from '../expression/check.js';
import type { Routes } from '../http/router.js';
import { derivedColumnsOf, expressionsOf } from '../query/source.js';
import { Relation } from '../sql/relation.js';
import { type DerivedColumnRecord, withoutDataset } from '../store/records.js';
import type { Store } from '../store/store.js';
import { resourceRoutes } from './resource.js';

/** Taking a column away would leave its users reading null, in silence. */
function refuseIfUsed(store: Store, column: DerivedColumnRecord): void {
  const sees = (dataset: string): boolean => derivedColumnsOf(store, dataset).get(column.alias) === column;
  const slo = store.slos.all().find(({ sli, dataset }) => sli.alias === column.alias && sees(dataset));
  const other = store.derivedColumns
    .all()
    .find(({ expression, dataset }) => columnsUsedBy(expression).includes(column.alias) && sees(dataset));
  const user = slo ? `the SLO ${quote(slo.name)}` : other && `the derived column ${quote(other.alias)}`;
  if (user) throw new ApiError(409, `${quote(column.alias)} is used by ${user}.`);
}

export function derivedColumnRoutes(store: Store): Routes {
  return resourceRoutes<DerivedColumnRecord>(store, {
    path: '/1/derived_columns',
    noun: 'derived column',
    collection: store.derivedColumns,
    maxCount: 2000,
    show: withoutDataset,
    async read({ body, dataset }, previous) {
      const alias = body.get('alias').name(255);
      const expression = readExpression(body.get('expression'), { eventTimes: true });
      const description = body.get('description').optional((each) => each.text(255)) ?? '';
      if (alias !== previous?.alias) {
        const isField = new Set(
          store.datasetsIn(dataset).flatMap((each) => [...each.keys()].map((key) => key.slice(1))),
        ).has(alias);
        const isTaken = store.derivedColumns
          .all()
          .some(
            (each) =>
              each.alias === alias &&
              (each.dataset === dataset || [each.dataset, dataset].includes(ALL_DATASETS)),
          );
        if (isField || isTaken)
          throw new ApiError(409, `alias: ${quote(alias)} is already the name of a column`, 'alias');
        if (previous) refuseIfUsed(store, previous);
      }
      const relation = new Relation(
        store.datasetsIn(dataset),
        expressionsOf(store, dataset, [{ name: alias, expression }]),
      );
      blaming('expression', () => relation.column(alias));
      await checkPatterns(store.readers, expression, 'expression');
      return { alias, expression, description };
    },
    list(records, { search, dataset }) {
      const alias = search.get('alias');
      if (alias === null) return undefined;
      const record = records.find((each) => each.alias === alias);
      if (!record) throw new ApiError(404, `${quote(dataset)} has no derived column named ${quote(alias)}.`);
      return withoutDataset(record);
    },
    onDelete(record) {
      refuseIfUsed(store, record);
      return [];
    },
  });
}
