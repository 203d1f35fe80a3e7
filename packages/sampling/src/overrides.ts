import { compileMatcher } from './match/conditions.js';
import { readMatcher } from './rules/read-conditions.js';
import { Setting } from './settings/setting.js';
import type { Decision, Trace } from './trace.js';

const MAX_OVERRIDES = 100;
const MAX_MINUTES = 7 * 24 * 60;

/** A temporary rule that keeps all it matches. Its keys are spelt as in a rules file. */
export interface OverrideDefinition {
  Name: string;
  Minutes: number;
  Conditions: object[];
  Scope?: 'trace' | 'span';
}

export interface Override extends OverrideDefinition {
  /** RFC 3339. */
  ExpiresAt: string;
  TracesKept: number;
  Warnings: string[];
}

interface Entry {
  override: Override;
  matches(trace: Trace): boolean;
  until: number;
}

/** Overrides come before the rules, and outlast a reload of them. */
export class Overrides {
  readonly #entries = new Map<string, Entry>();

  /** @internal */
  constructor(private readonly now: () => number) {}

  /** Replaces any override of the same name. Throws a `SettingsError` for a wrong definition. */
  set(definition: OverrideDefinition): Override {
    const top = new Setting(definition ?? {}).allow(['Name', 'Minutes', 'Conditions', 'Scope']);
    const name = top.require('Name').text() ?? '';
    if (top.get('Name').value === '' || name.length > 200)
      top.get('Name').expected('1 to 200 characters long');
    const minutes = top.require('Minutes').number({ min: 0.001, max: MAX_MINUTES }) ?? 0;
    const conditions = top.require('Conditions');
    if (Array.isArray(conditions.value) && conditions.value.length === 0)
      conditions.error('Conditions is empty');
    const matcher = readMatcher(top);
    if (this.list().length >= MAX_OVERRIDES && !this.#entries.has(name)) {
      top.error(`at most ${MAX_OVERRIDES} overrides may be in force`);
    }
    const Warnings = top.finish().map(({ message }) => message);
    const lastsMs = minutes * 60_000;
    const ExpiresAt = new Date(Date.now() + lastsMs).toISOString();
    const override = { ...structuredClone(definition), ExpiresAt, TracesKept: 0, Warnings };
    this.#entries.set(name, {
      override,
      matches: compileMatcher(matcher, false),
      until: this.now() + lastsMs,
    });
    return { ...override };
  }

  delete(name: string): boolean {
    this.#expire(this.now());
    return this.#entries.delete(name);
  }

  list(): Override[] {
    this.#expire(this.now());
    return [...this.#entries.values()].map(({ override }) => ({ ...override }));
  }

  /** @internal */
  decide(trace: Trace, now: number): Decision | undefined {
    if (this.#entries.size === 0) return undefined;
    this.#expire(now);
    for (const { override, matches } of this.#entries.values()) {
      if (!matches(trace)) continue;
      override.TracesKept++;
      return { keep: true, rate: 1, reason: `override/${override.Name}`, sampler: 'override' };
    }
    return undefined;
  }

  #expire(now: number): void {
    for (const [name, { until }] of this.#entries) if (until <= now) this.#entries.delete(name);
  }
}
