import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { hashOf, loadRules, parseRules, type Rules, type RulesSource } from './rules/load.js';
import { SamplerSet } from './samplers/sampler-set.js';
import { formatProblem, messageOf } from './settings/problems.js';
import { readSettingsBytes } from './settings/yaml-file.js';

interface LiveRulesOptions {
  intervalMs: number;
  random(): number;
  warn(message: string): void;
  reloaded(): void;
}

/** The rules in force. They follow their file, and stay as they are while it is broken. */
export class LiveRules {
  samplers: SamplerSet;
  reloads = 0;
  reloadFailures = 0;
  /** Absolute, since the app may change its directory. */
  readonly #file: string | undefined;
  #timer: NodeJS.Timeout | undefined;
  #lastStamp = '';
  #lastFailure = '';

  constructor(
    source: RulesSource,
    private readonly options: LiveRulesOptions,
  ) {
    this.samplers = this.#adopt(loadRules(source));
    this.#file = typeof source === 'string' ? resolve(source) : undefined;
    if (this.#file !== undefined && options.intervalMs > 0) this.#pollLater(this.#file);
  }

  /** Whether the file's rules are now the ones in force. */
  reload(): boolean {
    if (this.#file === undefined) return true;
    try {
      const bytes = readSettingsBytes(this.#file);
      // New samplers forget their counts, so an unchanged file is left alone.
      if (hashOf(bytes) !== this.samplers.rules.hash) {
        this.samplers = this.#adopt(parseRules(this.#file, bytes));
        this.reloads++;
        this.options.reloaded();
      }
      this.#lastFailure = '';
      return true;
    } catch (error) {
      const failure = messageOf(error);
      if (failure !== this.#lastFailure) {
        this.reloadFailures++;
        this.options.warn(`keeping the previous rules, because the new ones cannot be used:\n${failure}`);
      }
      this.#lastFailure = failure;
      return false;
    }
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #adopt(rules: Rules): SamplerSet {
    for (const warning of rules.warnings) this.options.warn(formatProblem(warning));
    return new SamplerSet(rules, this.options.random);
  }

  // Polling by path sees what a watch misses: a file renamed into place, or a swapped link to it.
  #pollLater(file: string): void {
    this.#timer = setTimeout(async () => {
      const info = await stat(file).catch(() => undefined);
      // A pipe could be read only once.
      if (!this.#timer || info?.isFIFO()) return;
      const stamp = `${info?.ino} ${info?.size} ${info?.mtimeMs} ${info?.ctimeMs}`;
      if (stamp !== this.#lastStamp) this.#lastStamp = this.reload() ? stamp : '';
      this.#pollLater(file);
    }, this.options.intervalMs).unref();
  }
}
