// What a library's author writes. Nothing here loads a tracing SDK, and nothing is recorded unless an app listens.
import { tracingChannel } from 'node:diagnostics_channel';
import { setTimeout as sleep } from 'node:timers/promises';
import { createTracer, type Tracer } from '@waggle/probes';
import * as transactions from '@waggle/probes/transactions';

const reads = tracingChannel('thumbnails:read');

class Cache {
  readonly #sizes = new Map<string, number>();
  readonly #tracer: Tracer;

  constructor(parent: Tracer) {
    this.#tracer = createTracer(this, { parent });
  }

  get(file: string): number | undefined {
    this.#tracer.trace('get', { file, hit: this.#sizes.has(file) });
    return this.#sizes.get(file);
  }

  set(file: string, bytes: number): void {
    this.#sizes.set(file, bytes);
  }
}

export class Thumbnails {
  readonly #cache = new Cache(createTracer(this));

  /** Pretends to make a thumbnail, and gives its size. */
  async make(file: string): Promise<number> {
    const cached = this.#cache.get(file);
    if (cached !== undefined) return cached;

    const id = transactions.start({ name: 'resize', file });
    await reads.tracePromise(() => sleep(10), { file });
    transactions.continue(id, 'decoded');
    const bytes = await sleep(20, file.length * 1000);
    transactions.end(id, { bytes });
    this.#cache.set(file, bytes);
    return bytes;
  }
}
