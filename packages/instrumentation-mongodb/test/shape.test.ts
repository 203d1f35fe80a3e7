import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shapeOf, snapshotOf } from '../src/shape.js';

const settings = { seed: 3, numRuns: 300 };
const leavesOf = (value) => (Object(value) === value ? Object.values(value).flatMap(leavesOf) : [value]);

test('a shape holds no value, whatever it is given', () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
  });
  fc.assert(
    fc.property(anything, (value) =>
      leavesOf(shapeOf({ value })).every((leaf) => leaf === '?' || leaf === '...'),
    ),
    settings,
  );
});

test('a snapshot of a small document equals it', () => {
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 3 }), (value) => {
      expect(JSON.stringify(snapshotOf(value))).toBe(JSON.stringify(value));
    }),
    settings,
  );
});

test('lists of values have one shape at any length', () => {
  expect(shapeOf({ $in: Array(100_000).fill(1), $or: [{ a: 1 }, { b: [2, 3] }], none: [] })).toEqual({
    $in: ['?'],
    $or: [{ a: '?' }, { b: ['?'] }],
    none: [],
  });
});

test('cycles and huge documents are cut short', () => {
  const cycle = {};
  Object.assign(cycle, { left: cycle, right: cycle });
  const wide = { $or: Array(100_000).fill({ a: 1 }) };
  for (const value of [cycle, wide]) {
    expect(JSON.stringify(shapeOf(value))).toMatch(/^.{0,4000}"\.\.\."[\]}]+$/);
    expect(JSON.stringify(snapshotOf(value)).length).toBeLessThan(100_000);
  }
});

test('getters are not run', () => {
  const document = Object.defineProperty({}, 'a', { enumerable: true, get: () => expect.unreachable() });
  expect([shapeOf(document), snapshotOf(document)]).toEqual([{ a: '?' }, { a: '?' }]);
});
