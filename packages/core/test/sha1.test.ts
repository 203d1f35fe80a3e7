import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sha1Prefix } from '../src/tracing/sha1.js';

const expected = (text) => createHash('sha1').update(text).digest().readUInt32BE();

it('agrees with OpenSSL at every length around one block', () => {
  for (let length = 0; length <= 70; length++) {
    const text = '0123456789abcdef'.repeat(5).slice(0, length);
    expect(sha1Prefix(text)).toBe(expected(text));
  }
});

it.each(['binary-ascii', 'binary'])('agrees with OpenSSL on any %s text', (unit) => {
  const property = fc.property(fc.string({ unit, maxLength: 60, size: 'max' }), (text) => {
    expect(sha1Prefix(text)).toBe(expected(text));
  });
  fc.assert(property, { seed: 5, numRuns: 2000 });
});
