import { errorWithoutValues } from '@waggle/core/kit';
import { expect, it } from 'vitest';

it.each([
  ['an object', { id: 'hunter2' }],
  ['an array', [['hunter2']]],
  ['a Map', new Map([['id', 'hunter2']])],
  ['a Set', { ids: new Set(['hunter2']) }],
  ['a Buffer', Buffer.from('hunter2')],
])('cuts a message where it repeats a value from %s', (_title, values) => {
  const fields = errorWithoutValues(new Error('duplicate key hunter2 in bees'), values);
  expect(fields.error).toBe('duplicate key ?');
  expect(fields['error.stack']).toMatch(/^Error: duplicate key \?\n {4}at /);
});
