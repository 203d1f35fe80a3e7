import type { BeelineOpts, CallDestination } from '../api-types.js';

export type DestinationTest = (destination: CallDestination) => boolean;

function hostTest(entry: string | RegExp): DestinationTest {
  // `search`, unlike `test`, keeps no position between calls on a global pattern.
  if (typeof entry !== 'string') return ({ hostname }) => hostname.search(entry) !== -1;
  const [, name = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  const host = name.toLowerCase().replace(/^\[|\]$/g, '');
  if (host === '*') return (destination) => port === undefined || destination.port === Number(port);
  const suffix = /^\*?(\..+)/.exec(host)?.[1];
  return (destination) =>
    (port === undefined || destination.port === Number(port)) &&
    (suffix ? destination.hostname.endsWith(suffix) : destination.hostname === host);
}

export function destinationTest(propagateTo: BeelineOpts['propagateTo']): DestinationTest {
  if (!propagateTo) return () => true;
  if (typeof propagateTo === 'function') return propagateTo;
  const tests = propagateTo.map(hostTest);
  return (destination) => tests.some((test) => test(destination));
}
