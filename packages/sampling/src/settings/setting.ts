import { parseDuration } from './duration.js';
import { type Problem, quote, SettingsError } from './problems.js';
import { closest } from './suggest.js';

export type Path = readonly (string | number)[];

export interface Origin {
  file?: string;
  lineOf?(path: Path): number | undefined;
}

interface Findings {
  errors: Problem[];
  warnings: Problem[];
}

/** A file with more is probably the wrong file, and reading stops. */
const MAX_ERRORS = 50;

interface Range {
  min?: number;
  max?: number;
}

function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function pathText(path: Path): string {
  return path.map((step, at) => (typeof step === 'number' ? `[${step}]` : at ? `.${step}` : step)).join('');
}

function hint(word: string, choices: readonly string[], aliases: Record<string, string>): string {
  const alias = Object.hasOwn(aliases, word) ? aliases[word] : undefined;
  const guess = alias !== undefined && choices.includes(alias) ? alias : closest(word, choices);
  return guess === undefined ? `expected one of: ${choices.join(', ')}` : `did you mean "${guess}"?`;
}

/**
 * One value among a user's settings, which knows where it stands. A reader that meets a wrong value notes
 * the problem and gives undefined, so that one pass finds every mistake.
 */
export class Setting {
  constructor(
    readonly value: unknown,
    private readonly origin: Origin = {},
    private readonly path: Path = [],
    private readonly found: Findings = { errors: [], warnings: [] },
  ) {}

  get given(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  get name(): string {
    const last = this.path.findLastIndex((step) => typeof step === 'string');
    return last < 0 ? 'the top level' : pathText(this.path.slice(last));
  }

  get line(): number | undefined {
    return this.origin.lineOf?.(this.path);
  }

  /** How many errors the whole document has shown so far. */
  get errorCount(): number {
    return this.found.errors.length;
  }

  error(message: string): undefined {
    this.note('error', message);
    return undefined;
  }

  warn(message: string): void {
    this.note('warning', message);
  }

  /** Ends the reading: throws if there was an error, and otherwise gives the warnings. */
  finish(): Problem[] {
    const problems = [...this.found.errors, ...this.found.warnings].sort(
      (a, b) => (a.line ?? 0) - (b.line ?? 0),
    );
    if (this.errorCount > 0) throw new SettingsError(problems);
    return problems;
  }

  get(key: string): Setting {
    const { value } = this;
    return this.child(key, isMapping(value) && Object.hasOwn(value, key) ? value[key] : undefined);
  }

  /** Like `get`, but its absence is an error, unless a misspelling of it has been reported instead. */
  require(key: string): Setting {
    const child = this.get(key);
    if (child.given || (this.given && !isMapping(this.value))) return child;
    const misspelt = this.keys().some((other) => other !== key && this.suggested(other, key));
    if (!misspelt) this.error(`${this.name} needs ${key}`);
    return child;
  }

  keys(): string[] {
    if (isMapping(this.value)) return Object.keys(this.value);
    if (this.given) this.expected('a mapping of names to values');
    return [];
  }

  allow(known: readonly string[], what = 'key', aliases: Record<string, string> = {}): this {
    for (const key of this.keys()) {
      if (known.includes(key)) continue;
      this.get(key).error(`unknown ${what} ${quote(key)}; ${hint(key, known, aliases)}`);
    }
    return this;
  }

  list(): Setting[] {
    if (Array.isArray(this.value)) return Array.from(this.value, (item, index) => this.child(index, item));
    if (this.given) this.expected('a list');
    return [];
  }

  text(): string | undefined {
    return typeof this.value === 'string' ? this.value : this.expected('text');
  }

  texts(): string[] | undefined {
    if (!this.given) return undefined;
    return this.list().flatMap(
      (item) => (item.given ? item.text() : item.error(`${item.name} is empty`)) ?? [],
    );
  }

  boolean(): boolean | undefined {
    return typeof this.value === 'boolean' ? this.value : this.expected('true or false');
  }

  number(range: Range = {}): number | undefined {
    return this.inRange(Number.isFinite(this.value), 'a number', range);
  }

  integer(range: Range = {}): number | undefined {
    return this.inRange(Number.isSafeInteger(this.value), 'a whole number', range);
  }

  /** In milliseconds. */
  duration(): number | undefined {
    const { value } = this;
    const milliseconds = value === 0 ? 0 : typeof value === 'string' ? parseDuration(value) : undefined;
    return milliseconds ?? this.expected('a duration with its unit, such as 30s, 100ms or 1m30s');
  }

  oneOf<T extends string>(choices: readonly T[], aliases: Record<string, string> = {}): T | undefined {
    const text = this.text();
    if (text === undefined || choices.includes(text as T)) return text as T | undefined;
    return this.error(`unknown ${this.name} ${quote(text)}; ${hint(text, choices, aliases)}`);
  }

  expected(what: string): undefined {
    return this.given ? this.error(`${this.name} must be ${what}, not ${quote(this.value)}`) : undefined;
  }

  private inRange(isNumber: boolean, kind: string, { min = 0, max }: Range): number | undefined {
    const value = this.value as number;
    if (isNumber && value >= min && value <= (max ?? Infinity)) return value;
    return this.expected(`${kind} ${max === undefined ? `of ${min} or more` : `from ${min} to ${max}`}`);
  }

  private suggested(forKey: string, suggestion: string): boolean {
    const path = pathText([...this.path, forKey]);
    return this.found.errors.some((each) => each.path === path && each.message.endsWith(`"${suggestion}"?`));
  }

  private child(step: string | number, value: unknown): Setting {
    return new Setting(value, this.origin, [...this.path, step], this.found);
  }

  private note(severity: Problem['severity'], message: string): void {
    const { file } = this.origin;
    const place = file === undefined ? {} : { file, line: this.line };
    this.found[`${severity}s`].push({ severity, ...place, path: pathText(this.path), message });
    if (this.errorCount === MAX_ERRORS) this.finish();
  }
}
