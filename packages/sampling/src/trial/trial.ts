import { createIdentity } from '../identity.js';
import { ID_FIELDS } from '../options.js';
import { DEFAULT_NAME, type Rule, type SamplerConfig } from '../rules/config.js';
import type { Rules } from '../rules/load.js';
import { SamplerSet } from '../samplers/sampler-set.js';
import { type Decision, type Fields, rootFieldOf, type TraceEvent } from '../trace.js';
import { absentField, evidenceFinder, whyUnmatched } from './explain.js';

const MAX_SEEN_FIELDS = 10_000;

export interface RuleReport {
  /** The rule's name, or the sampler's type where there are no rules. */
  name: string;
  line?: number | undefined;
  action: string;
  traces: number;
  tracesKept: number;
  events: number;
  eventsKept: number;
  notes: string[];
}

export interface SamplerReport {
  name: string;
  rules: RuleReport[];
}

export interface TraceReport {
  traceId: string;
  keep: boolean;
  rate: number;
  reason: string;
  key?: string | undefined;
  hasRoot: boolean;
  /** The values that met the rule's conditions. */
  because: string[];
}

export interface TrialReport {
  samplers: SamplerReport[];
  /** Names in the rules that no trace used. */
  unusedNames: string[];
  untracedEvents: number;
  tracesWithoutRoot: number;
  tracesWithoutTime: number;
}

interface Recorded {
  id: string;
  events: TraceEvent[];
  root: TraceEvent | undefined;
  samplerName: string;
  /** That of its latest event. */
  time: number;
}

function fieldsUsedBy(config: SamplerConfig | undefined): string[] {
  if (!config || config.type === 'DeterministicSampler') return [];
  if (config.type !== 'RulesBasedSampler') return config.fields;
  return config.rules.flatMap((rule) => [
    ...rule.conditions.flatMap(({ fields }) => fields),
    ...fieldsUsedBy(rule.sampler),
  ]);
}

function actionOf(config: SamplerConfig | undefined, rate: number): string {
  if (config?.type === 'DeterministicSampler') return actionOf(undefined, config.rate);
  return config?.type ?? (rate === 0 ? 'drop' : rate === 1 ? 'keep' : `keep 1 in ${rate}`);
}

function row(name: string, action: string, line?: number): RuleReport {
  return { name, line, action, traces: 0, tracesKept: 0, events: 0, eventsKept: 0, notes: [] };
}

/** The same file always gives the same report. */
function repeatableRandom(): () => number {
  let state = 0x2545f491;
  return () => {
    state = (state * 48_271) % 0x7fff_ffff;
    return state / 0x7fff_ffff;
  };
}

/** Runs rules over recorded events. It holds only the fields that the rules read. */
export class Trial {
  readonly #identity = createIdentity(ID_FIELDS);
  readonly #traces = new Map<string, Recorded>();
  readonly #seenFields = new Set<string>();
  readonly #usedFields: Set<string>;
  #untraced = 0;

  constructor(private readonly rules: Rules) {
    const names = [...rules.samplers.values()].flatMap(fieldsUsedBy).map((name) => rootFieldOf(name) ?? name);
    // A nested field is found through its first part.
    this.#usedFields = new Set(names.flatMap((name) => [name, name.split('.', 1)[0] as string]));
  }

  /** `time` is in milliseconds. */
  add(fields: Fields, samplerName = DEFAULT_NAME, time = -Infinity): void {
    const id = this.#identity.traceIdOf({ fields });
    if (id === undefined) {
      this.#untraced++;
      return;
    }
    const used: [string, unknown][] = [];
    for (const name in fields) {
      if (this.#seenFields.size < MAX_SEEN_FIELDS) this.#seenFields.add(name);
      if (this.#usedFields.has(name)) used.push([name, fields[name]]);
    }
    const trace = this.#traces.get(id) ?? { id, events: [], root: undefined, samplerName, time };
    this.#traces.set(id, trace);
    const event = { fields: Object.fromEntries(used) };
    trace.events.push(event);
    trace.time = Math.max(trace.time, time);
    if (this.#identity.isRoot({ fields })) trace.root = event;
  }

  /** Decides each trace, in the order of their times. */
  run(onTrace?: (trace: TraceReport) => void): TrialReport {
    const traces = [...this.#traces.values()].sort((a, b) => a.time - b.time || 0);
    const start = traces.find(({ time }) => time > -Infinity)?.time ?? 0;
    const samplers = new SamplerSet(this.rules, repeatableRandom());
    const groups = new Map<string, [Recorded, Decision][]>();
    for (const trace of traces) {
      const name = this.rules.samplers.has(trace.samplerName) ? trace.samplerName : DEFAULT_NAME;
      if (!groups.has(name)) groups.set(name, []);
      groups.get(name)?.push([trace, samplers.get(trace.samplerName)(trace, Math.max(trace.time, start))]);
    }
    return {
      samplers: [...groups].map(([name, decided]) => ({ name, rules: this.#report(name, decided, onTrace) })),
      unusedNames: [...this.rules.samplers.keys()].filter((name) => !groups.has(name)),
      untracedEvents: this.#untraced,
      tracesWithoutRoot: traces.filter(({ root }) => !root).length,
      tracesWithoutTime: traces.filter(({ time }) => time === -Infinity).length,
    };
  }

  #report(
    name: string,
    decided: [Recorded, Decision][],
    onTrace?: (trace: TraceReport) => void,
  ): RuleReport[] {
    const config = this.rules.samplers.get(name) as SamplerConfig;
    const byRules = config.type === 'RulesBasedSampler' ? config : undefined;
    const { rules = [] as Rule[], checkNestedFields = false } = byRules ?? {};
    const rows = rules.map((rule) => row(rule.name, actionOf(rule.sampler, rule.rate), rule.line));
    const rest = byRules ? row('no rule matched', 'keep') : row(config.type, actionOf(config, 1));
    const evidence = rules.map((rule) => evidenceFinder(rule, checkNestedFields));
    for (const [trace, { keep, rate, reason, key, rule = -1 }] of decided) {
      const tally = rows[rule] ?? rest;
      tally.traces++;
      tally.events += trace.events.length;
      if (keep) {
        tally.tracesKept++;
        tally.eventsKept += trace.events.length;
      }
      const hasRoot = trace.root !== undefined;
      onTrace?.({
        traceId: trace.id,
        keep,
        rate,
        reason,
        key,
        hasRoot,
        because: evidence[rule]?.(trace) ?? [],
      });
    }
    const traces = decided.map(([trace]) => trace);
    for (const [index, rule] of rules.entries()) {
      const tally = rows[index] as RuleReport;
      tally.notes =
        tally.traces === 0
          ? whyUnmatched(rule, traces, checkNestedFields, this.#seenFields)
          : this.#absentKeyFields(rule.sampler);
    }
    if (!byRules) rest.notes = this.#absentKeyFields(config);
    return rest.traces > 0 ? [...rows, rest] : rows;
  }

  #absentKeyFields(config: SamplerConfig | undefined): string[] {
    return fieldsUsedBy(config)
      .filter((name) => !this.#seenFields.has(rootFieldOf(name) ?? name))
      .map((name) => `FieldList: ${absentField(name, this.#seenFields)}`);
  }
}
