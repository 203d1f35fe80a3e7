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
