import type Libhoney from '@waggle/transport';
import type { Destination } from '@waggle/transport/internal';

/** A caller's header can name the dataset, so the number of them is not ours to trust. */
const MAX_REMEMBERED = 100;

/** Hands out one object per destination, which lets the transport find its batch by identity. */
export class Destinations {
  readonly #default: Destination;
  readonly #others = new Map<string, Destination>();

  constructor({ apiHost, writeKey, dataset }: Libhoney) {
    this.#default = { apiHost, writeKey, dataset } as Destination;
  }

  forDataset(dataset: unknown): Destination {
    if (typeof dataset !== 'string' || dataset === '' || dataset === this.#default.dataset)
      return this.#default;
    return this.intern({ ...this.#default, dataset });
  }

  intern(destination: Destination): Destination {
    const key = JSON.stringify([destination.apiHost, destination.writeKey, destination.dataset]);
    const known = this.#others.get(key);
    if (known) return known;
    if (this.#others.size === MAX_REMEMBERED) this.#others.clear();
    this.#others.set(key, destination);
    return destination;
  }
}
