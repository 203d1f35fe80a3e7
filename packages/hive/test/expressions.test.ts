import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { compile, FUNCTIONS } from '../dist/expression/compile.js';
import { parse } from '../dist/expression/parse.js';
import { ExpressionError } from '../dist/expression/tokens.js';
import { Relation } from '../dist/sql/relation.js';
import { REFERENCE } from './reference-expression.js';
import { fieldOf } from './reference-query.js';
import { events, openHive, rounded, times } from './support.js';

const VALUES = [null, true, false, 0, 1, -2, 2.5, 200, '', 'a', 'Ab', 'true', '200', '-1.5', 'É'];
const varied = times(45, (row) => ({
  data: { row, a: VALUES[row % 15], b: VALUES[(row * 7 + Math.floor(row / 15)) % 15], n: row - 5 },
}));
const EVENT_TIME = Date.now() - 60_000;
let hive: Awaited<ReturnType<typeof openHive>>;

beforeAll(async () => {
  hive = await openHive();
  await hive.send('varied', varied);
  await hive.send('one', [
    { time: EVENT_TIME, data: { n: 7, s: 'Héllo/42/x9', 'a-1': 5, 'odd "name"': 3, 名前: 'x', list: [1] } },
  ]);
});

/** Each expression's value, for each group of `by`. */
function evaluate(dataset, expressions, by = []) {
  const calculated_fields = expressions.map((expression, index) => ({ name: `e${index}`, expression }));
  return hive.rows(dataset, {
    calculated_fields,
    breakdowns: [...by, ...calculated_fields.map(({ name }) => name)],
  });
}

async function expectValues(cases) {
  const [row] = await evaluate('one', Object.keys(cases));
  expect(Object.fromEntries(Object.keys(cases).map((source, index) => [source, row[`e${index}`]]))).toEqual(
    cases,
  );
}

test('syntax: columns, literals and operators', () =>
  expectValues({
    '$a-1': 5,
    '$n -1': 6,
    '$"odd \\"name\\""': 3,
    '$`odd "name"`': 3,
    $名前: 'x',
    $missing: null,
    $list: '[1]',
    '.5': 0.5,
    '4e-2': 0.04,
    '-3': -3,
    '2 - -3': 5,
    null: null,
    '"a\\n\\t\\x41\\101\\u00e9\\U0001F600\\xc3\\xa9"': 'a\n\tAAé😀é',
    '`a\\n`': 'a\\n',
    'SUM(1, 2,)': 3,
    '1 + 2 * 3': 7,
    '(1 + 2) * 3': 9,
    '10 - 3 - 2': 5,
    '10 - 3 + 2': 9,
    '8 / 4 / 2': 1,
    '8 / 4 * 2': 4,
    '2 * 3 / 4 * 2': 3,
    '7 % 4': 3,
    '1 < 2 = true': true,
    '1 != 2': true,
    '!true = false': true,
    'true OR true AND false': true,
    '!($n > 5 AND\n$n <= 7)': false,
  }));

test('functions on the edges of their domains', () =>
  expectValues({
    'EQUALS(200, "200")': false,
    'EQUALS($missing, null)': true,
    'LT(1, "2")': false,
    'SUM("1.5", true, null, "x", "1_0", "inf")': 1.5,
    'DIV(1, 0)': null,
    'MOD(1, 0)': null,
    'MUL(1e308, 10)': null,
    'SWITCH($n, 1, "a")': null,
    'MAX(null, "b", 9, "c")': 'c',
    'INT(-2.7)': -2,
    'INT("x")': 0,
    'STRING(200)': '200',
    'CONCAT(1.5, null, true)': '1.5true',
    'LOG10(1000)': 3,
    'LOG10("100")': 2,
    'LOG10(0)': null,
    'LOG10("x")': null,
    'BUCKET(10, 10)': '0 - 10',
    'BUCKET(10.5, 10)': '10 - 20',
    'BUCKET(-1, 10, 0, 30)': '< 0',
    'BUCKET(0, 10, 0, 30)': '0 - 10',
    'BUCKET(30, 10, 0, 30)': '20 - 30',
    'BUCKET(31, 10, 0, 30)': '> 30',
    'BUCKET(24, 10, 0, 25)': '20 - 25',
    'BUCKET(0.35, 0.1)': '0.3 - 0.4',
    'BUCKET("5", 10)': null,
    'BUCKET(5, 0)': null,
    'LENGTH($s)': 12,
    'LENGTH($s, "chars")': 11,
    'LENGTH($n)': 0,
    'TO_LOWER($s)': 'héllo/42/x9',
    'REG_MATCH($s, `^H.llo`)': true,
    'REG_MATCH($n, `7`)': false,
    'REG_VALUE($s, `/(\\d+)/`)': '42',
    'REG_VALUE($s, `(?:x)[(\\d]`)': 'x9',
    'REG_VALUE($s, `z`)': null,
    'REG_COUNT($s, `\\d`)': 3,
    'REG_COUNT($n, `\\d`)': 0,
    'UNIX_TIMESTAMP("2020-01-01T02:00:00.5+02:00")': 1577836800.5,
    'UNIX_TIMESTAMP("2020-13-01T00:00:00Z")': null,
    'UNIX_TIMESTAMP("today")': null,
    'FORMAT_TIME("%F %T %a %Z 100%%", 1577836801)': '2020-01-01 00:00:01 Wed UTC 100%',
    'FORMAT_TIME("%Y", 1e300)': null,
    'FORMAT_TIME("", 0)': '',
    'EVENT_TIMESTAMP()': EVENT_TIME / 1000,
    'INGEST_TIMESTAMP() - EVENT_TIMESTAMP() >= 60': true,
  }));

test('random expressions over mixed types agree with a plain evaluator', async () => {
  const leaf = fc.oneof(
    fc
      .constantFrom('a', 'b', 'n', 'absent')
      .map((name) => ({ source: `$${name}`, run: (event) => fieldOf(event, name) })),
    fc.constantFrom(...VALUES).map((value) => ({ source: JSON.stringify(value), run: () => value })),
  );
  const tree = fc.memo((depth) =>
    fc.constantFrom(...Object.entries(REFERENCE)).chain(([name, [minLength, maxLength, run]]) =>
      fc
        .array(depth > 1 ? fc.oneof(leaf, leaf, tree(depth - 1)) : leaf, { minLength, maxLength })
        .map((args) => ({
          source: `${name}(${args.map(({ source }) => source).join(', ')})`,
          run: (event) => run(...args.map((arg) => arg.run(event))),
        })),
    ),
  );
  const samples = fc.sample(tree(3), { seed: 7, numRuns: 500, unbiased: true });
  while (samples.length > 0) {
    const group = samples.splice(0, 25);
    const rows = (
      await evaluate(
        'varied',
        group.map(({ source }) => source),
        ['row'],
      )
    ).sort((a, b) => a.row - b.row);
    for (const [index, { source, run }] of group.entries()) {
      expect(rounded(rows.map((row) => row[`e${index}`])), source).toEqual(rounded(varied.map(run)));
    }
  }
});

describe('fuzzing', () => {
  const pieces = [
    ...[...FUNCTIONS.keys()].map((name) => `${name}(`),
    ...'()(),,$"`\\!-+*/%<>=. \0\n😀\ud800',
    'AND',
    'OR',
    '$a',
    '1e',
    '9',
    'null',
    '\\u12',
    '\\x',
    '"%',
  ];

  test('any text is compiled or refused with a position', () => {
    const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(''));
    const outcomes = { compiled: 0, refused: 0 };
    const property = fc.property(
      fc.oneof(soup, soup, fc.string({ unit: 'binary', maxLength: 40 })),
      (source) => {
        try {
          compile(parse(source), new Relation([]));
          outcomes.compiled++;
        } catch (error) {
          if (!(error instanceof ExpressionError && /at character \d+/.test(error.message))) throw error;
          outcomes.refused++;
        }
      },
    );
    fc.assert(property, { seed: 11, numRuns: 10_000 });
    expect(Math.min(outcomes.compiled, outcomes.refused)).toBeGreaterThan(30);
  });

  test('every function runs on arguments of any type and size', async () => {
    const argument = fc.constantFrom(
      '$a',
      '$b',
      '$absent',
      'null',
      'true',
      '1e308',
      '-1e308',
      '5e-324',
      '0',
      '""',
      '"chars"',
      '"1e999"',
      '"\\x00"',
    );
    for (const [name, { arity }] of FUNCTIONS) {
      const calls = fc.sample(fc.array(argument, { minLength: arity[0], maxLength: Math.min(arity[1], 4) }), {
        seed: 3,
        numRuns: 25,
      });
      const valid = calls
        .map((args) => `${name}(${args})`)
        .filter((source) => {
          try {
            return compile(parse(source), new Relation([]));
          } catch (error) {
            return !(error instanceof ExpressionError);
          }
        });
      expect((await evaluate('varied', valid, ['row'])).length, name).toBe(varied.length);
    }
  });

  test("users' text never appears in the SQL", () => {
    const property = fc.property(fc.string({ unit: 'binary' }), (noise) => {
      const text = JSON.stringify(`MARK${noise}`);
      const relation = new Relation([]);
      const { string } = compile(
        parse(`CONCAT(${text}, $${text}, REG_VALUE($a, ${text.replaceAll('C', 'D')}))`),
        relation,
      );
      const { sql, parameters } = relation.parameters.statement(relation.select([string], {}));
      expect(sql).not.toContain('MARK');
      expect(Object.values(parameters)).toContain(`MARK${noise}`);
    });
    fc.assert(property, { seed: 5, numRuns: 200 });
  });
});

test.each(
  [
    ['', 'must not be empty'],
    ['SUM(1', 'expected "," or ")", but found the end (at character 6)'],
    ['sum(1)', 'there is no function sum; write SUM'],
    ['constructor(1)', 'there is no function constructor'],
    ['DIV(1)', 'DIV takes 2 arguments, not 1'],
    ['duration_ms > 1', 'a column is written $duration_ms'],
    ['$a = “x”', 'plain "double quotes"'],
    ['"abc', 'never closed'],
    ['REG_MATCH($s, "\\d")', '`backticks`'],
    ['REG_MATCH($s, $s)', 'written as a string'],
    ['REG_MATCH($s, `(?=a)`)', 'not a regular expression'],
    ['LENGTH($s, "words")', '"bytes" or "chars"'],
    ['FORMAT_TIME("%Q", 1)', 'does not know "%Q"'],
    ['$e + 1', 'in a circle'],
    ['('.repeat(4000), 'nested more than 40'],
    ['!'.repeat(4000), 'nested more than 40'],
    [`1${'-1'.repeat(2000)}`, 'nested more than 40'],
    ['1'.padEnd(4096), 'at most 4095'],
  ].map(([expression, message]) => ({ expression, message })),
)('a bad expression gets a 422: $message', async ({ expression, message }) => {
  const { status, body } = await hive.call('POST', '/1/queries/one', {
    calculated_fields: [{ name: 'e', expression }],
  });
  expect([status, body.type_detail[0].field]).toEqual([422, 'calculated_fields[0].expression']);
  expect(body.error).toContain(message);
});

test('the longest and deepest expressions run, as filters too', async () => {
  const nest = (wrap, inner) => times(38, () => 0).reduce(wrap, inner);
  const cases = [
    [`1${'+1'.repeat(2000)}`, 2001],
    [nest((inner) => `DIV(${inner},1)`, '$n'), 7],
    [nest((inner) => `EQUALS(${inner},true)`, '$n > 1'), true],
    [nest((inner) => `COALESCE(${inner},"",$s)`, '$n'), 7],
    [nest((inner) => `MAX(${inner},$s,true)`, '$n'), 7],
    [`IN($n${',1'.repeat(2000)},7)`, true],
    [`AND(${'$n,'.repeat(1300)})`, true],
    [`IF(${'0,1,'.repeat(1000)}2)`, 2],
  ];
  for (const [expression, value] of cases) {
    const query = {
      calculated_fields: [{ name: 'e', expression }],
      filters: [{ column: 'e', op: '=', value }],
    };
    expect(await hive.rows('one', query), String(expression).slice(0, 20)).toEqual([{ COUNT: 1 }]);
  }
});

test('expressions that are too much together are refused', async () => {
  const expressions = times(100, (index) => `${index}${' + $n'.repeat(800)}`);
  await expect(evaluate('one', expressions)).rejects.toThrow(/422.*calculated_fields.*too complex/);
});

test('derived columns are stored, found, changed and deleted', async () => {
  await hive.send('shop', events({ ms: 5 }, { ms: 50 }));
  const path = '/1/derived_columns/shop';
  const slow = await hive.post('/1/derived_columns/SHOP', {
    alias: 'slow',
    expression: '$seconds > 0.01',
    description: 'd',
  });
  const seconds = await hive.post('/1/derived_columns/__all__', {
    alias: 'seconds',
    expression: '$ms / 1000',
  });
  const slowOnes = () => hive.rows('shop', { filters: [{ column: 'slow', op: '=', value: true }] });
  expect(await slowOnes()).toEqual([{ COUNT: 1 }]);
  expect(await hive.get(path)).toEqual([slow]);
  expect(await hive.get(`${path}?alias=slow`)).toEqual(slow);
  expect((await hive.call('GET', `${path}?alias=fast`)).status).toBe(404);

  for (const alias of ['slow', 'seconds', 'ms'])
    expect((await hive.call('POST', path, { alias, expression: '1' })).status).toBe(409);
  expect(
    (await hive.call('PUT', `${path}/${slow.id}`, { alias: 'slow', expression: '$slow' })).body.error,
  ).toContain('circle');
  expect((await hive.call('DELETE', `/1/derived_columns/__all__/${seconds.id}`)).body.error).toContain(
    'used by the derived column "slow"',
  );

  await hive.put(`${path}/${slow.id}`, { alias: 'slow', expression: 'true' });
  expect(await slowOnes()).toEqual([{ COUNT: 2 }]);
  expect((await hive.call('DELETE', `${path}/${slow.id}`)).status).toBe(204);
  expect((await hive.call('GET', `${path}/${slow.id}`)).status).toBe(404);
});
