import type { Filter, QuerySpec, Scalar, Selection } from '../../src/page-api.js';
import type { Period } from '../charts/buckets.js';

/** The part of a result that the user pointed at. It lives in the address, so that Back returns to it. */
export type Picked = Pick<Selection, 'group' | 'startTime' | 'endTime' | 'valueRange'>;

const isScalar = (value: unknown): boolean => value === null || typeof value !== 'object';

/** Whatever is malformed is left out. */
export function parsePicked(text: string | undefined): Picked {
  try {
    const { group, startTime, endTime, valueRange } = JSON.parse(text ?? '{}');
    const hasTimes = [startTime, endTime].every(Number.isFinite);
    const hasValues =
      typeof valueRange?.column === 'string' && [valueRange.min, valueRange.max].every(Number.isFinite);
    return {
      ...(Array.isArray(group) && group.every(isScalar) && { group }),
      ...(hasTimes && { startTime, endTime }),
      ...(hasValues && { valueRange }),
    };
  } catch {
    return {};
  }
}

export const periodOfPicked = ({ startTime, endTime }: Picked): Period | undefined =>
  startTime === undefined || endTime === undefined ? undefined : { startTime, endTime };

/** The whole seconds that cover a period. */
export const rangeOf = ({ startTime, endTime }: Period): QuerySpec => ({
  start_time: Math.floor(startTime / 1000),
  end_time: Math.ceil(endTime / 1000),
});

/** Null is the group of events without the field. */
export const filterFor = (column: string, value: Scalar | null): Filter =>
  value === null ? { column, op: 'does-not-exist' } : { column, op: '=', value };
