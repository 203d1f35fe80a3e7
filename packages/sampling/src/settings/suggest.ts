const MAX_LENGTH = 100;

function simplify(word: string): string {
  return word.toLowerCase().replace(/[\s_.-]/g, '');
}

/** Edits between two words, where swapping neighbours counts as one. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (previous[j] as number) + 1,
        (row[j - 1] as number) + 1,
        (previous[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (older[j - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length] as number;
}

/** The choice that `word` is most likely a slip for, if any is near. */
export function closest(word: string, choices: Iterable<string>): string | undefined {
  const wanted = simplify(word);
  if (wanted === '' || wanted.length > MAX_LENGTH) return undefined;
  const tolerated = Math.max(1, Math.floor(wanted.length / 4));
  let best: string | undefined;
  let fewest = Infinity;
  for (const choice of choices) {
    const candidate = simplify(choice);
    if (candidate.length > MAX_LENGTH) continue;
    const partOf =
      Math.min(wanted.length, candidate.length) > 3 &&
      (candidate.includes(wanted) || wanted.includes(candidate));
    const edits = distance(wanted, candidate);
    // A typing slip is likelier than a missing or extra word.
    const cost = edits <= tolerated ? edits : partOf ? MAX_LENGTH + edits : Infinity;
    if (cost < fewest) [best, fewest] = [choice, cost];
  }
  return best;
}
