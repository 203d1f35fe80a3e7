import type { FrameworkOptions } from '../options-types.js';
import { mergePrefixed } from '../tracing/fields.js';
import type { Fields, OptionKind } from './types.js';

/** The options that every web framework's instrumentation takes. */
export const FRAMEWORK_OPTIONS: Record<keyof FrameworkOptions, OptionKind> = {
  userContext: 'strings-or-function',
  traceIdSource: 'string-or-function',
  parentIdSource: 'string-or-function',
};

export function userFields(
  userContext: FrameworkOptions['userContext'],
  request: unknown,
): Fields | undefined {
  const user: unknown =
    typeof userContext === 'function' ? userContext(request as never) : (request as Fields).user;
  if (typeof user !== 'object' || user === null) return undefined;
  const keys: string[] = Array.isArray(userContext) ? userContext : Object.keys(user);
  const entries = keys
    .map((key) => [key, (user as Fields)[key]])
    .filter(([, value]) => typeof value !== 'function');
  return mergePrefixed({}, 'request.user.', Object.fromEntries(entries));
}

const MAX_CACHED_NAMES = 1000;
// A new string has to be hashed and looked up before it can be a key; a remembered one does not.
const paramKeys = new Map<string, string>();

/** Adds a route's parameters as `request.param.*`. */
export function addParamFields(fields: Fields, params: Fields | null | undefined): void {
  for (const name in params) {
    let key = paramKeys.get(name);
    if (key === undefined) {
      key = `request.param.${name}`;
      if (paramKeys.size < MAX_CACHED_NAMES) paramKeys.set(name, key);
    }
    fields[key] = params[name];
  }
}
