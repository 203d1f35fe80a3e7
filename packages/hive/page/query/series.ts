import type { QueryAnswer, QueryRows, Row, Scalar } from '../../src/page-api.js';
import { type Buckets, columnAt } from '../charts/buckets.js';
import type { Line } from '../charts/plot.js';
import { seriesColor } from '../ui/colors.js';
import { valueLabel } from '../ui/format.js';

/** As many as there are colours. */
export const CHARTED_GROUPS = 10;

export type Group = (Scalar | null)[];

/** Only its own keys: a breakdown may be named `constructor`. */
export const cellOf = (row: Row, key: string): Row[string] =>
  Object.hasOwn(row, key) ? (row[key] ?? null) : null;

export const groupOf = (row: Row, breakdowns: string[] = []): Group =>
  breakdowns.map((name) => cellOf(row, name) as Scalar | null);

export const groupId = (group: Group): string => JSON.stringify(group);

export const groupLabel = (group: Group): string => group.map(valueLabel).join(' · ');

/** One line for each of the first groups, or for `only`; and a dashed one for each in the earlier period. */
export function linesOf(
  { query, data }: QueryAnswer,
  buckets: Buckets,
  key: string,
  isTotal: boolean,
  only?: Group,
): Line[] {
  const groups = data.results
    .map((result, rank) => ({ group: groupOf(result.data, query.breakdowns), rank }))
    .filter(({ group, rank }) => (only ? groupId(group) === groupId(only) : rank < CHARTED_GROUPS));

  function draw({ series }: QueryRows, shiftMs: number): Line[] {
    const lines = new Map<string, Line>();
    for (const { group, rank } of groups) {
      lines.set(groupId(group), {
        label: `${groupLabel(group) || key}${shiftMs ? ' (earlier)' : ''}`,
        color: seriesColor(rank),
        // Where no event came, a total is zero, but an average is unknown.
        values: new Array(buckets.count).fill(isTotal ? 0 : null),
        dashed: shiftMs > 0,
        filled: isTotal && groups.length === 1 && shiftMs === 0,
      });
    }
    for (const { time, data: row } of series) {
      const line = lines.get(groupId(groupOf(row, query.breakdowns)));
      const column = columnAt(buckets, Date.parse(time) + shiftMs);
      const value = cellOf(row, key);
      if (line && typeof value === 'number' && column >= 0 && column < buckets.count)
        line.values[column] = value;
    }
    return [...lines.values()];
  }

  const earlier = data.comparison
    ? draw(data.comparison, (query.compare_time_offset_seconds ?? 0) * 1000)
    : [];
  return [...earlier, ...draw(data, 0)];
}
