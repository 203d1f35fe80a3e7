const MILLISECONDS: Record<string, number> = {
  ns: 1e-6,
  us: 1e-3,
  µs: 1e-3,
  μs: 1e-3,
  ms: 1,
  s: 1000,
  m: 60_000,
  h: 3_600_000,
};

/** A Go duration such as `1m30s` in milliseconds, or undefined if it is not one. */
export function parseDuration(text: string): number | undefined {
  if (text === '0') return 0;
  const part = /(\d+(?:\.\d*)?|\.\d+)(ns|[uµμm]?s|m|h)/y;
  let total = 0;
  do {
    const [, amount, unit] = part.exec(text) ?? [];
    if (unit === undefined) return undefined;
    total += Number(amount) * (MILLISECONDS[unit] as number);
  } while (part.lastIndex < text.length);
  return Number.isFinite(total) ? total : undefined;
}
