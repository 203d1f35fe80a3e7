import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { CALCULATION_OPS, COMPARISON_OPS, FILTER_OPS } from '../src/api-types.js';
import { keyOf, referenceQuery } from './reference-query.js';
import { openHive, rounded, times } from './support.js';

const START = 1_700_000_000;
const COLUMNS = ['n', 'N', 's', 'mixed', 'flag', `o'd"d $1/~\0`, 'absent'];
const NUMBERS = [-3, 0, 0.5, 1, 2, 7.25, 200, 404, 500];
const TEXTS = ['', 'a', 'ab', 'Ab', 'b%', '_', '200', '500', '1.0', 'true', 'é', "'; --", '😀'];
const scalar = fc.constantFrom(...NUMBERS, ...TEXTS, true, false);

const event = (rates) =>
  fc.record({
    time: fc.integer({ min: -10, max: 210 }).map((step) => START * 1000 + step * 500),
    samplerate: fc.constantFrom(...rates),
    data: fc.record(
      {
        n: fc.integer({ min: -50, max: 500 }).map((number) => number / 4),
        N: fc.constantFrom(...NUMBERS),
        s: fc.constantFrom(...TEXTS),
        mixed: fc.oneof(scalar, fc.constantFrom(null, [1], { a: 'b' })),
        flag: fc.boolean(),
        [COLUMNS[5]]: scalar,
        duration_ms: fc.constantFrom(0, 500, 1000, 10_000, 35_000),
      },
      { requiredKeys: [] },
    ),
  });

const column = fc.constantFrom(...COLUMNS);
const filter = fc
  .tuple(column, fc.constantFrom(...FILTER_OPS), scalar, fc.array(scalar, { maxLength: 4 }))
  .map(([name, op, one, several]) => ({
    column: name,
    op,
    value: op.includes('exist') ? undefined : op === 'in' || op === 'not-in' ? several : one,
  }));
const combination = fc.constantFrom('AND', 'OR');
const calculation = fc
  .tuple(
    fc.constantFrom(...CALCULATION_OPS.filter((op) => op !== 'HEATMAP')),
    column,
    fc.boolean(),
    fc.option(fc.array(filter, { minLength: 1, maxLength: 2 }), { freq: 2 }),
    combination,
  )
  .map(([op, name, bare, filters, filter_combination]) => ({
    op,
    column: op === 'CONCURRENCY' || (op === 'COUNT' && bare) ? undefined : name,
    ...(filters && { name: `own ${op} ${name}`, filters, filter_combination }),
  }));

const query = fc
  .record({
    calculations: fc.uniqueArray(calculation, { minLength: 1, maxLength: 4, selector: keyOf }),
    breakdowns: fc.uniqueArray(column, { maxLength: 2 }),
    filters: fc.array(filter, { maxLength: 2 }),
    filter_combination: combination,
    limit: fc.constantFrom(1, 3, 1000),
    granularity: fc.constantFrom(7, 10, 30),
    start_time: fc.constantFrom(START, START + 13),
    end_time: fc.constantFrom(START + 55, START + 100),
  })
  .chain((spec) => {
    const targets = spec.calculations.map(({ name, op, column }) =>
      name ? { column: name } : { op, column },
    );
    const order = fc.tuple(
      fc.constantFrom(...targets, ...spec.breakdowns.map((name) => ({ column: name }))),
      fc.constantFrom('ascending', 'descending', undefined),
    );
    const having = fc.tuple(
      fc.constantFrom(...targets),
      fc.constantFrom(...COMPARISON_OPS),
      fc.constantFrom(0, 2, 30),
    );
    return fc
      .tuple(fc.array(order, { maxLength: 2 }), fc.option(having, { freq: 2 }))
      .map(([orders, chosen]) => ({
        ...spec,
        orders: orders.map(([target, direction]) => ({ ...target, order: direction })),
        havings: chosen
          ? [{ calculate_op: chosen[0].op, column: chosen[0].column, op: chosen[1], value: chosen[2] }]
          : [],
      }));
  });

const stored = {
  even: fc.sample(event([3]), { numRuns: 120, seed: 1, unbiased: true }),
  sampled: fc.sample(event([1, 1, 2, 10]), { numRuns: 120, seed: 2, unbiased: true }),
  crowded: fc.sample(event([1, 5]), { numRuns: 120, seed: 3, unbiased: true }),
};
let hive: Awaited<ReturnType<typeof openHive>>;

beforeAll(async () => {
  hive = await openHive({ onWarning: console.error });
  // These take every column, so that the fields of `crowded` are read from JSON.
  await hive.send('crowded', [
    { time: 1, data: Object.fromEntries(times(80, (index) => [`filler${index}`, index])) },
  ]);
  await hive.post('/api/status');
  for (const [dataset, events] of Object.entries(stored)) await hive.send(dataset, events);
});

test.each(['even', 'sampled', 'crowded', '__all__'])(
  'queries of %s agree with a plain evaluator',
  async (dataset) => {
    const events = stored[dataset] ?? Object.values(stored).flat();
    let withRows = 0;
    const property = fc.asyncProperty(query, async (spec) => {
      const { id } = await hive.post(`/1/queries/${dataset}`, spec);
      const options = { query_id: id, disable_total_by_aggregate: false, disable_other_by_aggregate: false };
      const { data } = await hive.post(`/1/query_results/${dataset}`, options);
      expect(rounded(data)).toEqual(rounded(referenceQuery(events, spec)));
      if (data.series.length > 0) withRows++;
    });
    await fc.assert(property, {
      seed: dataset.length,
      numRuns: 35,
      endOnFailure: true,
    });
    expect(withRows).toBeGreaterThan(12);
  },
  180_000,
);
