import { fileURLToPath } from 'node:url';
import type { Location } from './types.js';

const MAX_CACHED = 10_000;
const UNKNOWN: Location = { functionName: '<anonymous>', filename: '', line: 0, column: 0 };
/** `at name (file:1:2)` or `at file:1:2`. A path may hold parentheses of its own. */
const FRAME = /^\s*at (?:([^/\\]+?) \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/m;

const locationsByStack = new Map<string, Location>();

/** Starts again when full, so that ids made of changing values cost time and not memory. */
export function remember(cache: Map<string, Location>, key: string, location: Location): Location {
  if (cache.size >= MAX_CACHED) cache.clear();
  cache.set(key, location);
  return location;
}

function parse(stack: string): Location {
  const match = FRAME.exec(stack);
  if (!match) return UNKNOWN;
  const [file = '', line, column] = match[1] ? match.slice(2, 5) : match.slice(5);
  return {
    functionName: match[1]?.replace(/^[^. ]+\.| \[as .*\]$/g, '') ?? UNKNOWN.functionName,
    filename: file.startsWith('file:///') ? fileURLToPath(file) : file,
    line: Number(line),
    column: Number(column),
  };
}

/** Where `callee` was called from. Reads the stack as text, since only that form follows source maps. */
export function callerOf(callee: (...args: never[]) => unknown): Location {
  const holder: { stack?: unknown } = {};
  const limit = Error.stackTraceLimit;
  // Unlike an assignment, this does not throw where the intrinsics are frozen.
  Reflect.set(Error, 'stackTraceLimit', 1);
  try {
    Error.captureStackTrace(holder, callee);
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
  const { stack } = holder;
  if (typeof stack !== 'string') return UNKNOWN;
  return locationsByStack.get(stack) ?? remember(locationsByStack, stack, parse(stack));
}
