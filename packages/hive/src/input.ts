import { invalid, quote } from './errors.js';

const MAX_LIST_LENGTH = 100;

/** One value of a request's JSON, which knows its own path, so that every complaint names the field. */
export class Input {
  constructor(
    readonly value: unknown,
    readonly path = '',
  ) {}

  /** Null counts as left out, since generated clients send it for every unset field. */
  get given(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  fail(problem: string): never {
    throw invalid(this.path || 'body', problem);
  }

  get(key: string): Input {
    const object = this.#object();
    return new Input(
      Object.hasOwn(object, key) ? object[key] : undefined,
      this.path ? `${this.path}.${key}` : key,
    );
  }

  /** Refuses other keys: a misspelt one would otherwise change an answer in silence. */
  only(keys: readonly string[]): this {
    const unknown = Object.keys(this.#object()).find((key) => !keys.includes(key));
    if (unknown === undefined) return this;
    return this.get(unknown.slice(0, 80)).fail(`is not a known field; the fields are ${keys.join(', ')}`);
  }

  optional<T>(read: (input: Input) => T): T | undefined {
    return this.given ? read(this) : undefined;
  }

  text(maxLength = Number.POSITIVE_INFINITY): string {
    if (typeof this.value !== 'string') return this.#expected('a string');
    if (this.value.length > maxLength) this.fail(`must be at most ${maxLength} characters long`);
    return this.value;
  }

  name(maxLength: number): string {
    return this.text(maxLength).trim() === '' ? this.fail('must not be empty') : this.text();
  }

  number(): number {
    return typeof this.value === 'number' && Number.isFinite(this.value)
      ? this.value
      : this.#expected('a number');
  }

  integer(min: number, max: number): number {
    const { value } = this;
    if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
    return this.#expected(`a whole number from ${min} to ${max}`);
  }

  /** The upper bound catches milliseconds. */
  unixSeconds(): number {
    return this.integer(0, 99_999_999_999);
  }

  flag(fallback: boolean): boolean {
    if (!this.given) return fallback;
    return typeof this.value === 'boolean' ? this.value : this.#expected('true or false');
  }

  scalar(): string | number | boolean {
    if (typeof this.value === 'string' || typeof this.value === 'boolean') return this.value;
    return typeof this.value === 'number' ? this.number() : this.#expected('a string, number or boolean');
  }

  oneOf<const T extends string | number>(choices: readonly T[]): T {
    return choices.find((choice) => choice === this.value) ?? this.#expected(`one of ${choices.join(', ')}`);
  }

  /** A list that is left out is empty. */
  list<T>(read: (item: Input) => T, maxLength = MAX_LIST_LENGTH): T[] {
    if (!this.given) return [];
    if (!Array.isArray(this.value)) return this.#expected('a list');
    if (this.value.length > maxLength) this.fail(`must hold at most ${maxLength} items`);
    return this.value.map((item, index) => read(new Input(item, `${this.path}[${index}]`)));
  }

  #object(): Record<string, unknown> {
    const { value } = this;
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      return this.#expected('an object');
    return value as Record<string, unknown>;
  }

  #expected(what: string): never {
    const { value } = this;
    if (!this.given) return this.fail(`is required, and must be ${what}`);
    const container = Array.isArray(value) ? 'a list' : 'an object';
    const shown = typeof value === 'object' ? container : typeof value === 'string' ? quote(value) : value;
    return this.fail(`must be ${what}, not ${shown}`);
  }
}
