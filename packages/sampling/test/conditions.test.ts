import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compareText, toKeyText } from '../src/match/values.js';
import { byRules, harness } from './harness.js';

/** `spans[0]` is the root; null for a trace without one. */
function matches(Conditions, [first, ...others], Scope = 'trace', params = {}) {
  const rules = byRules([{ SampleRate: 1, Scope, Conditions }, { Drop: true }], params);
  const { sampler, root, child, kept } = harness(rules, { maxBytes: 2 ** 21 });
  if (first) root('t', first);
  for (const fields of others) child('t', fields);
  sampler.flush();
  expect(sampler.details().bySampler).not.toHaveProperty('error');
  return kept.length > 0;
}

const MISSING = undefined;

// Operator, Value, Datatype, field values that match, field values that do not.
test.each([
  ['=', 200, undefined, [200, 200n], ['200', 201, true, null, MISSING]],
  ['=', 'a', undefined, ['a'], ['A', ['a'], MISSING]],
  ['=', true, undefined, [true], ['true', 1, false]],
  ['=', null, undefined, [null], [0, '', MISSING]],
  ['!=', 200, undefined, [201, null], [200, '201', true, {}, MISSING]],
  ['>', 5, undefined, [5.1], [5, '6', null, MISSING]],
  ['>=', 5, undefined, [5, 6], [4.9]],
  ['<', 5, undefined, [4, null], [5, MISSING]],
  ['<=', 'b', undefined, ['b', 'B', 'a', ''], ['ba', 1]],
  ['>', '\uffff', undefined, ['😀'], ['z']],
  ['>', false, undefined, [true], [false]],
  ['=', 200, 'int', [200, 200.9, '200', '+200'], ['200.0', ' 200', '0xc8', true, null, MISSING]],
  ['=', 1.9, 'int', [1, '1'], [2, true]],
  ['!=', '200', 'int', [201], [200, 'abc', MISSING]],
  ['>', '9007199254740992', 'int', ['9007199254740993'], ['9007199254740992', '9223372036854775808']],
  ['>=', '1.5', 'float', [1.5, '2', '1e3', 'Inf'], [1, '', 'x', true, MISSING]],
  ['=', 'yes', 'int', [], [0, 'yes']],
  ['=', true, 'bool', [true, 1, '1', 't', 'T', 'true', 'TRUE', 'True'], [false, 2, 'yes', 'tRUE', MISSING]],
  ['=', false, 'bool', [false, 0, 'yes', null], [true, MISSING]],
  ['!=', true, 'bool', [false], [true, MISSING]],
  ['>', false, 'bool', [], [true]],
  ['=', 200, 'string', [200, '200'], [MISSING]],
  ['!=', 'a', 'string', ['b', MISSING], ['a']],
  ['<', 10, 'string', [1, '09'], [9, MISSING]],
  ['=', '<nil>', 'string', [null, MISSING], ['']],
  ['=', '1e-05', 'string', [0.00001], [0.0001]],
  ['=', '1.2345675e+06', 'string', [1234567.5], []],
  ['=', 'map[a:[1 true] b:<nil>]', 'string', [{ b: null, a: [1, true] }], []],
  ['starts-with', 5, 'int', [503, '5x'], [405, MISSING]],
  ['contains', 'nil', undefined, ['vanilla', MISSING], ['NIL']],
  ['does-not-contain', 'ok', undefined, ['fail', MISSING], ['token']],
  ['matches', '\\d{3}$', undefined, ['a123', 4567], ['123a', MISSING]],
  ['matches', '(?i)^(?P<verb>get)\\pL', undefined, ['GETé'], ['GET1']],
  ['matches', '(', undefined, [], ['(']],
  ['in', [1, 2], undefined, [1, '2'], [3, 1.5, MISSING]],
  ['in', 'a', undefined, ['a'], ['ab']],
  ['in', ['1', '2'], 'int', [1.5, '02'], ['x', MISSING]],
  ['in', [1.5], 'float', ['1.50'], [1]],
  ['in', [true], 'bool', [], [true]],
  ['not-in', [1, 2], 'int', [3, 'x', MISSING], [1, '2']],
  ['exists', undefined, undefined, [null, false, 0, ''], [MISSING]],
  ['not-exists', undefined, undefined, [MISSING], [null]],
])('%s %j as %s', (Operator, Value, Datatype, yes, no) => {
  const outcome = (a) => matches([{ Field: 'a', Operator, Value, Datatype }], [a === MISSING ? {} : { a }]);
  expect(yes.filter((value) => !outcome(value))).toEqual([]);
  expect(no.filter(outcome)).toEqual([]);
});

describe('which span is tested', () => {
  const is = (Field, Value) => ({ Field, Operator: '=', Value });

  test('trace scope spreads conditions over spans, and span scope does not', () => {
    const both = [is('a', 1), is('b', 2)];
    expect(matches(both, [{ a: 1 }, { b: 2 }])).toBe(true);
    expect(matches(both, [{ a: 1 }, { b: 3 }])).toBe(false);
    expect(matches(both, [{ a: 1 }, { b: 2 }], 'span')).toBe(false);
    expect(matches(both, [{}, { a: 1, b: 2 }], 'span')).toBe(true);
  });

  test('root. reads the root from any span, and is missing without one', () => {
    expect(matches([is('root.a', 1), is('b', 2)], [{ a: 1 }, { b: 2 }], 'span')).toBe(true);
    expect(matches([is('root.a', 1)], [{}, { a: 1, 'root.a': 1 }])).toBe(false);
    expect(matches([{ Field: 'root.a', Operator: 'not-exists' }], [null, { a: 1 }])).toBe(true);
  });

  test('of Fields, only the first present on a span counts', () => {
    const condition = [{ Fields: ['a', 'root.b'], Operator: '=', Value: 1 }];
    expect(matches(condition, [{ a: 2, b: 1 }])).toBe(false);
    expect(matches(condition, [{ a: 2, b: 1 }, {}])).toBe(true);
  });

  test('has-root-span and the count of descendants', () => {
    const hasRoot = (Value) => [{ Operator: 'has-root-span', Value }];
    expect([true, 'true', false].map((value) => matches(hasRoot(value), [{}]))).toEqual([true, true, false]);
    expect(matches(hasRoot(false), [null, {}])).toBe(true);
    expect(matches(hasRoot(true), [{}], 'span')).toBe(false);
    expect(matches([is('?.NUM_DESCENDANTS', 3)], [{}, {}, { 'meta.annotation_type': 'link' }])).toBe(true);
    expect(matches([is('?.NUM_DESCENDANTS', 3)], [{}, {}])).toBe(false);
  });

  test('CheckNestedFields follows a path, and gives text', () => {
    const spans = [{ http: { codes: [200, 503] } }];
    const nested = (condition) => matches([condition], spans, 'trace', { CheckNestedFields: true });
    expect(nested(is('http.codes.1', '503'))).toBe(true);
    expect(nested(is('root.http.codes', '[200,503]'))).toBe(true);
    expect(nested(is('http.codes.1', 503))).toBe(false);
    expect(nested({ Field: 'http.codes.length', Operator: 'exists' })).toBe(false);
    expect(matches([is('http.codes.1', '503')], spans)).toBe(false);
  });

  test.each(['constructor', '__proto__'])('%s exists only where it was sent', (Field) => {
    expect(matches([{ Field, Operator: 'exists' }], [{}])).toBe(false);
    expect(matches([is(Field, 1)], [JSON.parse(`{"${Field}":1}`)])).toBe(true);
  });
});

test.each(['^(a+)+$', '^(a|aa)*$', '(.*a){20}b'])(
  'the pattern %s, endless for a backtracking engine, ends',
  (Value) => {
    expect(matches([{ Field: 'a', Operator: 'matches', Value }], [{ a: `${'a'.repeat(50_000)}!` }])).toBe(
      false,
    );
  },
);

test('a larger pattern sees less of a long value', () => {
  const finds = (Value, at) =>
    matches([{ Field: 'a', Operator: 'matches', Value }], [{ a: `${' '.repeat(at)}x` }]);
  expect([finds('x', 65_535), finds('x', 65_536)]).toEqual([true, false]);
  expect([finds('x|y{1000}', 9000), finds('x|y{1000}', 11_000)]).toEqual([true, false]);
});

test('text is ordered by its UTF-8 bytes, and numbers in keys keep their value without an exponent', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '\uffff', '😀', '😁', '𐀀') });
  fc.assert(
    fc.property(text, text, fc.double({ noNaN: true, noDefaultInfinity: true }), (a, b, number) => {
      expect(Math.sign(compareText(a, b))).toBe(Buffer.compare(Buffer.from(a), Buffer.from(b)));
      expect(toKeyText(number)).toMatch(/^-?\d+(\.\d+)?$/);
      expect(Number(toKeyText(number)) === number).toBe(true);
    }),
    { seed: 6, numRuns: 500 },
  );
});
