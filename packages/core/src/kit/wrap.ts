import { state } from '../state.js';
import type { AnyFunction } from './types.js';

const MARK = Symbol.for('waggle.wrapped');

interface Mark {
  original: AnyFunction;
  purpose: string;
  owner: unknown;
}

/**
 * Replaces `target[method]`, once for each purpose. Jest gives each test file a state of its own but
 * shares Node's built-ins, so a wrapper left by another state is replaced rather than kept.
 */
export function wrap(
  target: object,
  method: string,
  purpose: string,
  replace: (original: AnyFunction) => AnyFunction,
): void {
  const current = (target as Record<string, unknown>)[method];
  if (typeof current !== 'function') return;
  const own = Object.getOwnPropertyDescriptor(target, method);
  const mark = own && (current as { [MARK]?: Mark })[MARK];
  if (mark?.purpose === purpose && mark.owner === state) return;

  // An inherited method is looked up on each call, since another patch may replace it later.
  const parent = Object.getPrototypeOf(target);
  function inherited(this: unknown, ...args: unknown[]): unknown {
    return parent[method].apply(this, args);
  }
  const original = mark?.purpose === purpose ? mark.original : own ? (current as AnyFunction) : inherited;
  const wrapper = replace(original);
  for (const key of Reflect.ownKeys(current)) {
    if (key === MARK || key === 'prototype' || key === 'arguments' || key === 'caller') continue;
    if (key !== 'name' && key !== 'length' && Object.hasOwn(wrapper, key)) continue;
    Object.defineProperty(wrapper, key, Object.getOwnPropertyDescriptor(current, key) as PropertyDescriptor);
  }
  Object.defineProperty(wrapper, MARK, { value: { original, purpose, owner: state } satisfies Mark });
  Object.defineProperty(target, method, {
    value: wrapper,
    enumerable: own?.enumerable ?? false,
    writable: true,
    configurable: own?.configurable ?? true,
  });
}
