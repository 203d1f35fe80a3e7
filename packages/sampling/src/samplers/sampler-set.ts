import { DEFAULT_NAME, type SamplerConfig } from '../rules/config.js';
import type { Rules } from '../rules/load.js';
import type { Sampler } from '../trace.js';
import { createSampler } from './create.js';

/** Names that the rules do not list count apart, as in Refinery; past this many they count together. */
const MAX_UNLISTED_NAMES = 100;

/** The live samplers of one version of the rules, by environment or dataset name. */
export class SamplerSet {
  readonly #samplers = new Map<string, Sampler>();
  #unlisted = 0;

  constructor(
    readonly rules: Rules,
    private readonly random: () => number = Math.random,
  ) {}

  get(name: string): Sampler {
    const known = this.#samplers.get(name);
    if (known) return known;
    const { samplers } = this.rules;
    if (!samplers.has(name)) {
      if (this.#unlisted === MAX_UNLISTED_NAMES) return this.get(DEFAULT_NAME);
      this.#unlisted++;
    }
    const config = samplers.get(name) ?? (samplers.get(DEFAULT_NAME) as SamplerConfig);
    const sampler = createSampler(config, this.random);
    this.#samplers.set(name, sampler);
    return sampler;
  }
}
