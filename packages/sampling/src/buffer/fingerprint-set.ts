/** Two slots an entry keep probes short. */
export const BYTES_PER_FINGERPRINT = 16;

function finish(state: number): number {
  const once = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/**
 * Remembers at least the last `capacity` keys in a fixed space, by 32-bit fingerprints in two tables that
 * take turns. A key never added is mistaken for a member about once in a billion look-ups.
 */
export class FingerprintSet {
  #current: Uint32Array;
  #previous: Uint32Array;
  #added = 0;
  #home = 0;
  #fingerprint = 0;
  readonly #seed = (Math.random() * 2 ** 32) | 0;

  constructor(private readonly capacity: number) {
    this.#current = new Uint32Array(2 * capacity);
    this.#previous = new Uint32Array(2 * capacity);
  }

  has(key: string): boolean {
    this.#hash(key);
    return (
      this.#current[this.#slotIn(this.#current)] !== 0 || this.#previous[this.#slotIn(this.#previous)] !== 0
    );
  }

  add(key: string): void {
    if (this.#added === this.capacity) {
      [this.#current, this.#previous] = [this.#previous.fill(0), this.#current];
      this.#added = 0;
    }
    this.#hash(key);
    this.#current[this.#slotIn(this.#current)] = this.#fingerprint;
    this.#added++;
  }

  #hash(key: string): void {
    let a = this.#seed;
    let b = ~this.#seed;
    for (let at = 0; at < key.length; at++) {
      const code = key.charCodeAt(at);
      a = Math.imul(a ^ code, 0x01000193);
      b = Math.imul(((b << 13) | (b >>> 19)) + code, 0x9e3779b1);
    }
    this.#home = finish(a) % this.#current.length;
    this.#fingerprint = finish(b) || 1;
  }

  /** The slot that holds the fingerprint, or else the empty one where it belongs. */
  #slotIn(table: Uint32Array): number {
    let slot = this.#home;
    while (table[slot] !== 0 && table[slot] !== this.#fingerprint)
      slot = slot + 1 === table.length ? 0 : slot + 1;
    return slot;
  }
}
