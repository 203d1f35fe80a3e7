function compare(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((version) =>
    version.split('.').map((part) => Number.parseInt(part, 10)),
  );
  for (let index = 0; index < 3; index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** For ranges of the form `>=4.2 <6`. A version that is not known is given the benefit of the doubt. */
export function satisfies(version: string | undefined, range: string | undefined): boolean {
  if (!version || !range || !/^\d/.test(version)) return true;
  return [...range.matchAll(/(>=|<)([\d.]+)/g)].every(
    ([, operator, bound = '']) => compare(version, bound) < 0 === (operator === '<'),
  );
}
