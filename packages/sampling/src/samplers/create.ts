import { hash } from 'node:crypto';
import { bounded } from '../bounded.js';
import { compileMatcher } from '../match/conditions.js';
import type { KeyedConfig, Rule, RulesBasedConfig, SamplerConfig } from '../rules/config.js';
import type { Sampler, Trace } from '../trace.js';
import { createRateTable, type RateTable } from './rate-tables.js';
import { traceKeyBuilder } from './trace-key.js';

/** Refinery's salt, which makes its choice independent of the Beelines' own hash of the same id. */
const SALT = '5VQ8l2jE5aJLPVqk';

interface Context {
  random(): number;
  /** The counters under one name, which samplers of equal type, goal and fields share. */
  tables: Map<string, RateTable>;
}

// A rule serves many names, and its patterns are worth compiling once.
const matchers = new WeakMap<Rule, (trace: Trace) => boolean>();

function deterministic(rate: number): Sampler {
  const sampler = 'deterministic';
  if (rate <= 1) return () => ({ keep: true, rate: 1, reason: 'deterministic/always', sampler });
  const highestKept = Math.floor(0xffff_ffff / rate);
  return ({ id }) => {
    const keep = Number.parseInt(hash('sha1', id + SALT).slice(0, 8), 16) <= highestKept;
    return { keep, rate, reason: 'deterministic/chance', sampler };
  };
}

function keyed(config: KeyedConfig, { random, tables }: Context): Sampler {
  const identity = JSON.stringify([config.type, config.goal, config.fields.toSorted()]);
  const table = tables.get(identity) ?? createRateTable(config);
  tables.set(identity, table);
  const keyOf = traceKeyBuilder(config);
  const reason = config.type.replace('Sampler', '').toLowerCase();
  return (trace, now) => {
    const key = keyOf(trace);
    const rate = table.rateFor(bounded(key), trace.events.length, now);
    return { keep: random() * rate < 1, rate, reason, sampler: reason, key };
  };
}

function ruleAction(rule: Rule, index: number, context: Context): Sampler {
  const reason = `rules/${rule.scope}/${rule.name}`;
  const { rate } = rule;
  if (!rule.sampler) {
    return () => ({
      keep: rate > 0 && context.random() * rate < 1,
      rate,
      reason,
      sampler: 'rulesbased',
      rule: index,
    });
  }
  const downstream = create(rule.sampler, context);
  return (trace, now) => {
    const decision = downstream(trace, now);
    decision.reason = `${reason}:${decision.reason}`;
    decision.rule = index;
    return decision;
  };
}

function rulesBased({ rules, checkNestedFields }: RulesBasedConfig, context: Context): Sampler {
  const compiled = rules.map((rule, index) => {
    const matches = matchers.get(rule) ?? compileMatcher(rule, checkNestedFields);
    matchers.set(rule, matches);
    return { matches, act: ruleAction(rule, index, context) };
  });
  return (trace, now) => {
    for (const { matches, act } of compiled) if (matches(trace)) return act(trace, now);
    return { keep: true, rate: 1, reason: 'no rule matched', sampler: 'rulesbased' };
  };
}

function create(config: SamplerConfig, context: Context): Sampler {
  if (config.type === 'DeterministicSampler') return deterministic(config.rate);
  return config.type === 'RulesBasedSampler' ? rulesBased(config, context) : keyed(config, context);
}

export function createSampler(config: SamplerConfig, random: () => number): Sampler {
  return create(config, { random, tables: new Map() });
}
