import type { Condition, Matcher } from '../rules/config.js';
import { type FieldReader, fieldReader, rootFieldOf, type Trace, type TraceEvent } from '../trace.js';
import { valueTest } from './operators.js';
import { toBool, toKeyText } from './values.js';

type Lookup = (event: TraceEvent, trace: Trace) => unknown;

interface CompiledCondition {
  test(event: TraceEvent, trace: Trace): boolean;
  /** The answer is the same for every event of a trace. */
  traceWide: boolean;
}

/** Follows a dotted path into an object or array, and gives what it finds as text. */
function nestedReader(name: string): FieldReader {
  const [first = '', ...steps] = name.split('.');
  const readFirst = fieldReader(first);
  return (event) => {
    let value = readFirst(event);
    for (const step of steps) {
      if (typeof value !== 'object' || value === null) return undefined;
      if (!Object.prototype.propertyIsEnumerable.call(value, step)) return undefined;
      value = (value as Record<string, unknown>)[step];
    }
    if (value === undefined) return undefined;
    if (value === null) return '';
    return typeof value === 'object' ? JSON.stringify(value) : toKeyText(value);
  };
}

function lookupBy(readerOf: (name: string) => FieldReader, name: string): Lookup {
  const rootField = rootFieldOf(name);
  const read = readerOf(rootField ?? name);
  return rootField === undefined ? read : (_event, { root }) => root && read(root);
}

/** Finds the value that a condition tests on an event: that of the first of its fields that is present. */
export function conditionLookup({ fields, countsEvents }: Condition, nested: boolean): Lookup {
  if (countsEvents) return (_event, trace) => trace.events.length;
  const lookups = fields.map((name) => lookupBy(fieldReader, name));
  if (nested) lookups.push(...fields.map((name) => lookupBy(nestedReader, name)));
  if (lookups.length === 1) return lookups[0] as Lookup;
  return (event, trace) => {
    for (const lookup of lookups) {
      const value = lookup(event, trace);
      if (value !== undefined) return value;
    }
    return undefined;
  };
}

export function isTraceWide({ fields, countsEvents }: Condition): boolean {
  return countsEvents || fields.every((name) => rootFieldOf(name) !== undefined);
}

function compileCondition(condition: Condition, scope: Matcher['scope'], nested: boolean): CompiledCondition {
  if (condition.operator === 'has-root-span' && scope === 'trace') {
    const wanted = toBool(condition.value);
    return { traceWide: true, test: (_event, trace) => (trace.root !== undefined) === wanted };
  }
  const lookup = conditionLookup(condition, nested);
  const accepts = valueTest(condition);
  const acceptsMissing = accepts(undefined);
  return {
    traceWide: isTraceWide(condition),
    test(event, trace) {
      const value = lookup(event, trace);
      return value === undefined ? acceptsMissing : accepts(value);
    },
  };
}

/** Whether a trace meets all the conditions: each on any span, or in span scope all on one. */
export function compileMatcher({ scope, conditions }: Matcher, nested: boolean): (trace: Trace) => boolean {
  const compiled = conditions.map((condition) => compileCondition(condition, scope, nested));
  const once = compiled.filter(({ traceWide }) => traceWide).map(({ test }) => test);
  const perEvent = compiled.filter(({ traceWide }) => !traceWide).map(({ test }) => test);
  return (trace) => {
    const { events } = trace;
    if (!once.every((test) => test(events[0] as TraceEvent, trace))) return false;
    return scope === 'span'
      ? events.some((event) => perEvent.every((test) => test(event, trace)))
      : perEvent.every((test) => events.some((event) => test(event, trace)));
  };
}
