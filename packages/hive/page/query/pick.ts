import type { Selection } from '../../src/page-api.js';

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

export const periodOfPicked = ({
  startTime,
  endTime,
}: Picked): { startTime: number; endTime: number } | undefined =>
  startTime === undefined || endTime === undefined ? undefined : { startTime, endTime };
