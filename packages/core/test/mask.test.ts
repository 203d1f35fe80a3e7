import { parse } from 'node:querystring';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { maskQuery, maskUrl } from '../dist/mask.js';

it.each([
  ['https://bob:p@ss@host/a@b', 'https://REDACTED@host/a@b'],
  [
    '/a?page=2&access_token=s&apiKey=s&X-Amz-Signature=s',
    '/a?page=2&access_token=REDACTED&apiKey=REDACTED&X-Amz-Signature=REDACTED',
  ],
  ['/a?user%5Bpass%5D=s&%74oken=s&code=s', '/a?user%5Bpass%5D=REDACTED&%74oken=REDACTED&code=REDACTED'],
  ['cannot reach postgres://app:s/s?s@db/x', 'cannot reach postgres://REDACTED@db/x'],
  ['http://host:8080/a@b', 'http://host:8080/a@b'],
  ['/a?next=%2Fb%23access_token%3Ds&https%3A%2F%2Fu%3As%40h', '/a?next=REDACTED&REDACTED'],
  ['/a;jsessionid=s', '/a;jsessionid=REDACTED'],
  ['/a?next=%2Fb%3Ftoken%3Ds&back=%2Fb%3Fpage%3D1', '/a?next=REDACTED&back=%2Fb%3Fpage%3D1'],
])('masks %s', (url, masked) => expect(maskUrl(url)).toBe(masked));

it('leaves ordinary keys and values alone', () => {
  const url = '/a?author=ann&keyword=k&design=1&zipcode=2&passenger=3&email=a@b.c&bad=%E0%A4%A';
  expect(maskUrl(url)).toBe(url);
});

it('masks a parsed query at any depth, in a copy', () => {
  const query = { user: { name: 'ann', password: 's' }, list: [{ token: 's' }], next: 'https://a:s@h/' };
  expect(maskQuery(query)).toEqual({
    user: { name: 'ann', password: 'REDACTED' },
    list: [{ token: 'REDACTED' }],
    next: 'REDACTED',
  });
  expect(query.user.password).toBe('s');
});

it('lets no secret through, wherever it stands and however often it is encoded', () => {
  const noise = fc.array(fc.tuple(fc.string(), fc.string()), { maxLength: 3 });
  fc.assert(
    fc.property(noise, noise, fc.string(), fc.nat(12), (before, after, padding, layers) => {
      let query = String(new URLSearchParams([...before, ['token', `${padding}MARKER`], ...after]));
      for (let i = 0; i < layers; i++) query = String(new URLSearchParams({ next: `/a?${query}` }));
      expect(maskUrl(`/a?${query}`) + JSON.stringify(maskQuery(parse(query)))).not.toContain('MARKER');
    }),
    { seed: 4, numRuns: 1000 },
  );
});
