import { messageOf } from '@waggle/sampling/internal';
import type { Upstream } from './upstream.js';

const LOOKUP_TIMEOUT_MS = 3000;
const RETRY_MS = 10_000;
const MAX_KEYS = 10_000;
const MAX_REPLY_BYTES = 65_536;

/** What the upstream's `/1/auth` says of a key. */
export type KeyFacts =
  | { state: 'known'; id: string | undefined; environment: string | undefined }
  | { state: 'refused' }
  /** The upstream has no such route. */
  | { state: 'unsupported'; why: string }
  | { state: 'unreachable'; why: string };

interface Entry {
  facts: Promise<KeyFacts>;
  expires: number;
}

function textOrUndefined(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** Looks keys up, once each. Only a key's first request waits: later look-ups happen behind the old answer. */
export class KeyDirectory {
  failures = 0;
  readonly #entries = new Map<string, Entry>();
  #lastComplaint = '';

  constructor(
    private readonly upstream: Upstream,
    private readonly ttlMs: number,
    private readonly log: (message: string) => void,
  ) {}

  lookUp(key: string): Promise<KeyFacts> {
    const cached = this.#entries.get(key);
    if (cached) {
      if (cached.expires <= performance.now()) void this.#refresh(key, cached);
      return cached.facts;
    }
    if (this.#entries.size >= MAX_KEYS) this.#entries.delete(this.#entries.keys().next().value as string);
    const entry: Entry = { facts: this.#ask(key), expires: Infinity };
    void entry.facts.then((facts) => this.#setExpiry(entry, facts));
    this.#entries.set(key, entry);
    return entry.facts;
  }

  async #refresh(key: string, entry: Entry): Promise<void> {
    entry.expires = Infinity;
    const facts = await this.#ask(key);
    // An outage does not make a key's environment unknown.
    if (facts.state !== 'unreachable') entry.facts = Promise.resolve(facts);
    this.#setExpiry(entry, facts);
  }

  #setExpiry(entry: Entry, { state }: KeyFacts): void {
    entry.expires = performance.now() + (state === 'known' ? this.ttlMs : Math.min(this.ttlMs, RETRY_MS));
  }

  async #ask(key: string): Promise<KeyFacts> {
    const facts = await this.#fetch(key).catch(
      (error): KeyFacts => ({ state: 'unreachable', why: messageOf(error) }),
    );
    if (facts.state === 'known' || facts.state === 'refused') return facts;
    this.failures++;
    if (facts.why !== this.#lastComplaint) {
      this.log(
        `the upstream's /1/auth names no environment (${facts.why}), so samplers are chosen by dataset`,
      );
    }
    this.#lastComplaint = facts.why;
    return facts;
  }

  async #fetch(key: string): Promise<KeyFacts> {
    const { statusCode, body } = await this.upstream.request('/1/auth', {
      headers: { 'x-honeycomb-team': key },
      timeoutMs: LOOKUP_TIMEOUT_MS,
    });
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of body) {
      length += chunk.length;
      if (length > MAX_REPLY_BYTES) break;
      chunks.push(chunk);
    }
    const why = `it answered ${statusCode}`;
    if (statusCode === 401) return { state: 'refused' };
    if (statusCode === 429 || statusCode >= 500) return { state: 'unreachable', why };
    if (statusCode !== 200) return { state: 'unsupported', why };
    try {
      const { id, environment } = JSON.parse(Buffer.concat(chunks).toString());
      return { state: 'known', id: textOrUndefined(id), environment: textOrUndefined(environment?.name) };
    } catch {
      return { state: 'unsupported', why: 'its answer was not JSON' };
    }
  }
}
