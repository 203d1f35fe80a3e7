import { HttpError } from '@waggle/ingest';
import { isClassicKey } from '@waggle/ingest/internal';
import { DEFAULT_NAME } from '@waggle/sampling/internal';
import type { Config } from './config.js';
import { KeyDirectory } from './key-directory.js';
import { type KeyChecks, outgoingKey } from './keys.js';
import type { Upstream } from './upstream.js';

/** A sender that has been let in. */
export interface Sender {
  /** The key that its events go upstream with. */
  writeKey: string;
  samplerNameFor(dataset: string): string;
}

/** Decides who may send, under which key, and to which sampler. */
export class Gate {
  readonly directory: KeyDirectory;
  readonly #checks: KeyChecks;

  constructor(
    private readonly config: Config,
    upstream: Upstream,
    log: (message: string) => void,
  ) {
    this.directory = new KeyDirectory(upstream, config.environmentTtlMs, log);
    this.#checks = { upstreamNeedsKey: upstream.isHoneycomb, idOf: (key) => this.#idOf(key) };
  }

  keyFor(givenKey: string): Promise<string> {
    return outgoingKey(givenKey, this.config.keys, this.#checks);
  }

  /** `names` are those that the rules have samplers for. */
  async admit(givenKey: string, names: string[]): Promise<Sender> {
    const writeKey = await this.keyFor(givenKey);
    if (isClassicKey(writeKey)) {
      const { datasetPrefix } = this.config;
      return {
        writeKey,
        samplerNameFor: (dataset) => (datasetPrefix ? `${datasetPrefix}.${dataset}` : dataset),
      };
    }
    // With only a default sampler, the answer would change nothing.
    const facts = names.length > 1 ? await this.directory.lookUp(writeKey) : undefined;
    if (facts?.state === 'refused') throw new HttpError(401, 'the upstream does not know this API key');
    const environment = facts?.state === 'known' ? facts.environment : undefined;
    // Such a key has a dataset for each service, and they should share one throughput goal.
    return {
      writeKey,
      samplerNameFor: (dataset) => environment ?? (names.includes(dataset) ? dataset : DEFAULT_NAME),
    };
  }

  async #idOf(key: string): Promise<string | undefined> {
    const facts = await this.directory.lookUp(key);
    if (facts.state === 'unreachable')
      throw new HttpError(503, 'the upstream cannot be asked about this API key');
    return facts.state === 'known' ? facts.id : undefined;
  }
}
