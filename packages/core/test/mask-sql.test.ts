import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { maskSql } from '../src/sql/mask.js';
import { maskSqlMessage } from '../src/sql/message.js';
import { SqlSummaries } from '../src/sql/summary.js';

const seeded = { seed: 3, numRuns: 2000 };
const DIALECTS = ['postgres', 'mysql'];

describe('maskSql', () => {
  it.each([
    ["select 'a', 'it''s', ''", "select '?', '?', '?'"],
    ['select "it\'s", "a""b" from t where x = \'y\'', 'select "it\'s", "a""b" from t where x = \'?\''],
    ["select E'a\\'b', e'\\\\', 1", "select E'?', e'?', 1"],
    ["select date'C:\\', 'b'", "select date'?', '?'"],
    ["select E'a'\n-- joined\n'b\\'c', 'd'", "select E'?'\n-- joined\n'?', '?'"],
    ["select U&'d\\0061t', X'1F', B'01'", "select U&'?', X'?', B'?'"],
    ["select $$a'b$$, $x$ $$ $y$ $x$, $é$a$é$, $1, $2", "select '?', '?', '?', $1, $2"],
    ['select a$b$c, d$b$ from t', 'select a$b$c, d$b$ from t'],
    ["select 1 -- don't\n, 'a' --x\r, 'b'", "select 1 -- don'?'\n, '?' --x\r, '?'"],
    ["/* a /* it's */ b */ select 'c'", "/* a /* it'?' */ select '?'"],
    ['/* name: getUser */ select 1 -- x = $$a$$', "/* name: getUser */ select 1 -- x = '?'"],
    ["select a #> 'b', 5 # 3", "select a #> '?', 5 # 3"],
    ["a like $1 escape '\\' or b like $2 escape '\\'", "a like $1 escape '?' or b like $2 escape '?'"],
    ["select 'only with the old \\' setting', 1", "select '?', 1"],
    ["select 'open", "select '?'"],
    ['select $a$open$b$', "select '?'"],
    ["select \"open, 'a'", "select '?'"],
    ["select /* open 'a'", "select /* open '?'…"],
    ["insert into t values ('O'Brien', 'secret')", "insert into t values ('?'…"],
  ])('reads Postgres: %j', (sql, masked) => {
    expect(maskSql(sql, 'postgres').text).toBe(masked);
  });

  it.each([
    ['select \'a\\\'b\', "c\\"d", "e""f", \'\\\\\'', "select '?', '?', '?', '?'"],
    [
      "select `it's`, `a``b`, ?, :name from t where x = _utf8'y'",
      "select `it's`, `a``b`, ?, :name from t where x = _utf8'?'",
    ],
    ["select 1 # don't\n, 'a' -- can't\n, 'b'", "select 1 # don'?'\n, '?' -- can'?'\n, '?'"],
    ["select 5--'3\n', 1", "select 5--'?', 1"],
    ["/* a /* b */ select 'c */ d'", "/* a /* b */ select '?'"],
    ["select /*!50000 'a */ b', */ 1", "select /*!50000 '?', */ 1"],
    ["select /*+ don't */ 'a'", "select /*+ don'?' */ '?'"],
    ['select $$, a$b$ from t', 'select $$, a$b$ from t'],
    ["select 'C:\\', 'only with NO_BACKSLASH_ESCAPES', 'D:\\'", "select '?', '?', '?'"],
    ["select 'a\\', 1 -- ', 2", "select '?', …"],
    ["select 'open\\", "select '?'"],
  ])('reads MySQL: %j', (sql, masked) => {
    expect(maskSql(sql, 'mysql').text).toBe(masked);
  });

  const awkward = fc.constantFrom(
    ...'\' " \\ ` $ $$ $t$ -- /* */ # E e ? ; é 😀 x'.split(' '),
    ' ',
    '\n',
    '\r',
  );
  const noise = fc.string({ unit: awkward, maxLength: 6 });
  const secret = fc.tuple(noise, noise).map(([before, after]) => `${before}SECRET${after}`);
  const doubled = (quote) => secret.map((text) => quote + text.replaceAll(quote, quote + quote) + quote);
  const escaped = (quote) => secret.map((text) => quote + text.replace(/['"\\]/g, '\\$&') + quote);
  const remark = fc.constantFrom("don't", 'a "b', "x = 'SECRET'", '$$', '`', 'plain');
  const comment = fc.oneof(
    remark.map((text) => `-- ${text}\n`),
    remark.map((text) => `/* ${text} */`),
  );
  const code = fc.constantFrom('select', 'a$b$', 'date', ',', '(', ')', '=', '$1', '?', '5-1');
  const ePrefixed = escaped("'").map((text) => `E${text}`);
  const dollars = secret.map((text) => `$q$${text}$q$`);
  const SETTINGS = [
    ['Postgres', 'postgres', [doubled("'"), ePrefixed, dollars], '"it\'s"'],
    [
      'Postgres without standard_conforming_strings',
      'postgres',
      [escaped("'"), ePrefixed, dollars],
      '"it\'s"',
    ],
    ['MySQL', 'mysql', [escaped("'"), escaped('"')], "`it's`"],
    ['MySQL with NO_BACKSLASH_ESCAPES', 'mysql', [doubled("'"), doubled('"')], "`it's`"],
  ];

  it.each(SETTINGS)('hides every literal of a generated statement for %s', (_, dialect, literals, name) => {
    const parts = fc.array(fc.oneof(code, comment, fc.constant(name), ...literals), { maxLength: 8 });
    fc.assert(
      fc.property(parts, (all) => {
        const { text, code } = maskSql(all.join(' , '), dialect);
        expect(text + code).not.toContain('SECRET');
      }),
      seeded,
    );
  });

  it.each(SETTINGS)('keeps all that is not a literal for %s', (_, dialect, literals, name) => {
    const literal = fc.oneof(...literals).filter((sql) => !/\\['"]/.test(sql) && !sql.includes('\\\\'));
    const part = fc.oneof(
      fc.oneof(code, fc.constant(name)).map((sql) => [sql, sql]),
      literal.map((sql) => [sql, sql.startsWith('E') ? "E'?'" : "'?'"]),
    );
    fc.assert(
      fc.property(fc.array(part, { maxLength: 8 }), (parts) => {
        const [sql, masked] = [0, 1].map((side) => parts.map((each) => each[side]).join(' , '));
        expect(maskSql(sql, dialect).text).toBe(masked);
      }),
      { ...seeded, numRuns: 500 },
    );
  });

  it.each(DIALECTS)('takes any text as %s, and never gives much more back', (dialect) => {
    const summaries = new SqlSummaries(dialect);
    fc.assert(
      fc.property(
        fc.oneof(fc.string({ unit: awkward, maxLength: 40 }), fc.string({ unit: 'binary' })),
        (sql) => {
          expect(summaries.of(`select from ${sql}`).masked.length).toBeLessThanOrEqual(sql.length * 3 + 20);
        },
      ),
      seeded,
    );
  });

  // Anything quadratic would take hours at this size, and deep recursion would throw.
  it.each(DIALECTS)('gets through a megabyte of any one awkward thing as %s', (dialect) => {
    for (const unit of [
      "'",
      "'a',",
      "\\'",
      '"',
      '`',
      '/*',
      '--\n',
      "E'' ",
      '$a',
      '$a$ $b',
      'a',
      ' ',
      '(',
      'a.',
    ]) {
      const { masked, operation } = new SqlSummaries(dialect).of(`select ${unit.repeat(1e6 / unit.length)}`);
      expect([masked.slice(0, 7), operation]).toEqual(['select ', 'SELECT']);
    }
  });
});

describe('summaries', () => {
  it.each([
    ['select * from users where id = 1', 'SELECT', 'users'],
    ['/* from x */ -- update\n SELECT "a" FROM "public"."My Users" AS u', 'SELECT', 'public.My Users'],
    ["select extract(year from d), (select 1 from b), 'from c', a is distinct from e from t", 'SELECT', 't'],
    ['insert into t(a) values (1)', 'INSERT', 't'],
    ['update only t set a = 1', 'UPDATE', 't'],
    ['delete from t', 'DELETE', 't'],
    ['select * from generate_series(1, 3)', 'SELECT', undefined],
    ['select * from (select 1) a', 'SELECT', undefined],
    ['select 1; select * from t', 'SELECT', undefined],
    ['(select 1) union (select 2)', 'SELECT', undefined],
    ['with a as (select 1) select * from a', 'WITH', undefined],
    ['begin', 'BEGIN', undefined],
    ['', undefined, undefined],
  ])('names the operation and table of %j', (sql, operation, collection) => {
    expect(new SqlSummaries('postgres').of(sql)).toMatchObject({ operation, collection });
  });

  it('reads MySQL names and modifiers', () => {
    const summaries = new SqlSummaries('mysql');
    expect(summaries.of('INSERT IGNORE INTO `shop`.`orders` SET ?').collection).toBe('shop.orders');
    expect(summaries.of('select * from ??').collection).toBeUndefined();
  });

  it('remembers a statement, but not a huge one, and not for ever', () => {
    const summaries = new SqlSummaries('postgres');
    const first = summaries.of('select 1');
    expect(summaries.of('select 1')).toBe(first);
    const huge = `select '${'x'.repeat(20_000)}'`;
    expect(summaries.of(huge)).not.toBe(summaries.of(huge));
    for (let id = 0; id < 10_000; id++) summaries.of(`select ${id} from t`);
    expect(summaries.of('select 1')).not.toBe(first);
  });
});

describe('maskSqlMessage', () => {
  const open = ['insert into shop.users (email) values (?)', ['users_pkey']];

  it.each([
    ['relation "users" does not exist', [], 'relation "users" does not exist'],
    ["Table 'shop.users' doesn't exist", [], "Table 'shop.users' doesn't exist"],
    ["Duplicate entry 'from a row' for key 'users_pkey'", [], "Duplicate entry '?' for key 'users_pkey'"],
    ['invalid input: "a" b "c"', [], "invalid input: '?'"],
    ["error near 'cut', 'sho' at line 1", [], "error near '?' at line 1"],
    ["error near 'a', 'unclosed", [], "error near '?'"],
    ['ungültige Eingabe: »geheim«', [], "ungültige Eingabe: '?'"],
    ['no funds for Alice (4711)', [{ deep: ['ALICE'] }, 4711], 'no funds for ? (?)'],
    ['bad token abc123', [Buffer.from('abc123')], 'bad token ?'],
  ])('masks %j', (message, hidden, masked) => {
    expect(maskSqlMessage(message, open, hidden)).toBe(masked);
  });

  it('runs no getter and survives a cycle', () => {
    const value = {
      word: 'hidden',
      get trap() {
        throw new Error('read');
      },
    };
    value.self = value;
    expect(maskSqlMessage('a hidden thing', open, [value])).toBe('a ? thing');
  });

  it('hides a quoted value whatever quotes it holds, and wherever the server cuts it', () => {
    const noise = fc.string({ unit: fc.constantFrom("'", '"', ' ', ',', '\n', '\\', 'x'), maxLength: 6 });
    fc.assert(
      fc.property(noise, noise, fc.constantFrom("'", '"'), (before, after, quote) => {
        const message = `bad value ${quote}${before}SECR${after}${quote} for ${quote}users${quote}`;
        expect(maskSqlMessage(message, open, [`${before}SECRET`])).not.toContain('SECR');
      }),
      seeded,
    );
  });
});
