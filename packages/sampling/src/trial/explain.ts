import { compileMatcher, conditionLookup } from '../match/conditions.js';
import { valueTest } from '../match/operators.js';
import type { Condition, Rule } from '../rules/config.js';
import { quote } from '../settings/problems.js';
import { closest } from '../settings/suggest.js';
import { rootFieldOf, type Trace } from '../trace.js';

function describe({ fields, operator, value }: Condition): string {
  const values = Array.isArray(value)
    ? `[${value.map(quote).join(', ')}]`
    : value === undefined
      ? ''
      : quote(value);
  return [fields.join(' or '), operator, values].filter((part) => part !== '').join(' ');
}

/** Gives, for a trace that the rule matches, the value that met each of its conditions. */
export function evidenceFinder({ scope, conditions }: Rule, nested: boolean): (trace: Trace) => string[] {
  const parts = conditions.map((condition) => ({
    condition,
    lookup: conditionLookup(condition, nested),
    accepts: valueTest(condition),
  }));
  return (trace) =>
    parts.map((part) => {
      const { condition, lookup } = part;
      if (condition.operator === 'has-root-span') return trace.root ? 'it has a root' : 'it has no root';
      const needed = scope === 'span' ? parts : [part];
      const witness = trace.events.find((event) =>
        needed.every((each) => each.accepts(each.lookup(event, trace))),
      );
      const value = witness && lookup(witness, trace);
      return `${condition.fields.join(' or ')} is ${value === undefined ? 'missing' : quote(value)}`;
    });
}

export function absentField(name: string, seenFields: ReadonlySet<string>): string {
  const field = rootFieldOf(name) ?? name;
  if (seenFields.has(field)) return `no root span has ${quote(field)}`;
  const guess = closest(field, seenFields);
  return `no event has ${quote(field)}${guess === undefined ? '' : `; did you mean ${quote(guess)}?`}`;
}

function someValue(condition: Condition, traces: Trace[], nested: boolean): unknown {
  const lookup = conditionLookup(condition, nested);
  for (const trace of traces) {
    for (const event of trace.events) {
      const value = lookup(event, trace);
      if (value !== undefined) return value;
    }
  }
  return undefined;
}

function whyUnmet(
  condition: Condition,
  traces: Trace[],
  nested: boolean,
  seenFields: ReadonlySet<string>,
): string {
  const unmet = `nothing meets ${describe(condition)}`;
  if (condition.operator === 'has-root-span') return unmet;
  const example = someValue(condition, traces, nested);
  if (example === undefined)
    return condition.fields.map((name) => absentField(name, seenFields)).join(', and ');
  const compares = /^[!<>=]/.test(condition.operator) && !condition.datatype;
  const mismatch = compares && example !== null && typeof example !== typeof condition.value;
  return `${unmet}: the field holds, for example, ${quote(example)}${mismatch ? ', which is of another type; set Datatype' : ''}`;
}

/** Why a rule took none of these traces. */
export function whyUnmatched(
  rule: Rule,
  traces: Trace[],
  nested: boolean,
  seenFields: ReadonlySet<string>,
): string[] {
  const taken = traces.filter(compileMatcher(rule, nested)).length;
  if (taken > 0) return [`earlier rules took every trace that it matches (${taken})`];
  const unmet = rule.conditions.filter(
    (condition) => !traces.some(compileMatcher({ scope: rule.scope, conditions: [condition] }, nested)),
  );
  if (unmet.length === 0) return [`each condition is met somewhere, but no ${rule.scope} meets them all`];
  return unmet.map((condition) => whyUnmet(condition, traces, nested, seenFields));
}
