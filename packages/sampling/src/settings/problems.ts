/** Something wrong in a rules or configuration file. */
export interface Problem {
  severity: 'error' | 'warning';
  /** Absent, like `line`, when the settings were given as an object. */
  file?: string;
  line?: number;
  /** Where among the settings, such as `Samplers.prod.RulesBasedSampler.Rules[2]`. */
  path: string;
  message: string;
}

/** One line in the `file:line: severity: message` form that editors link to. */
export function formatProblem({ severity, file, line, path, message }: Problem): string {
  const place = file === undefined ? path : line === undefined ? file : `${file}:${line}`;
  return `${place && `${place}: `}${severity}: ${message}`;
}

/** Settings that cannot be used. `problems` holds the errors, up to 50, and the warnings. */
export class SettingsError extends Error {
  override readonly name = 'SettingsError';

  constructor(readonly problems: readonly Problem[]) {
    const errors = problems.filter(({ severity }) => severity === 'error');
    super(errors.map(formatProblem).join('\n'));
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A user's value, short and with its control characters escaped. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (value === null || value === undefined) return 'nothing';
  if (typeof value === 'object') return 'a mapping';
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
}
