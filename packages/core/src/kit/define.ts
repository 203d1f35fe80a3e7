import type { Instrumentation } from './types.js';

function problemWith(definition: Instrumentation): string | undefined {
  if (typeof definition?.name !== 'string' || definition.name === '') return 'needs a name';
  if (!Array.isArray(definition.modules)) return `'${definition.name}' needs a list of modules`;
  for (const module of definition.modules) {
    if (typeof module?.name !== 'string' || typeof module.patch !== 'function') {
      return `'${definition.name}' needs a name and a patch function in each module`;
    }
    if (module.versions !== undefined && !/^(?:\s*(?:>=|<)\d+(?:\.\d+){0,2})+\s*$/.test(module.versions)) {
      return `'${definition.name}' has versions '${module.versions}'; write them as in '>=4.2 <6'`;
    }
  }
  return undefined;
}

/**
 * Checks and returns an instrumentation.
 * @example
 * defineInstrumentation({
 *   name: 'mailer',
 *   modules: [{ name: 'mailer', versions: '>=2 <3', patch: (mailer, kit) =>
 *     kit.traceMethod(mailer.Client.prototype, 'send', { name: 'send', completes: 'promise' }) }],
 * });
 */
export function defineInstrumentation<Options = unknown>(
  definition: Instrumentation<Options>,
): Instrumentation {
  const problem = problemWith(definition as Instrumentation);
  if (problem) throw new TypeError(`waggle: an instrumentation ${problem}`);
  return definition as Instrumentation;
}
