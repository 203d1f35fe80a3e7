import type { Input } from '../input.js';
import type { TimeRange } from '../sql/relation.js';

const DEFAULT_LIMIT = 50;
const MAX_LIMIT = 500;

export interface Listing {
  order: 'newest' | 'slowest';
  limit: number;
}

export function readListing(body: Input, defaultOrder: Listing['order']): Listing {
  return {
    order: body.get('order').optional((each) => each.oneOf(['newest', 'slowest'])) ?? defaultOrder,
    limit: body.get('limit').optional((each) => each.integer(1, MAX_LIMIT)) ?? DEFAULT_LIMIT,
  };
}

export function readRange(body: Input, fallback: TimeRange): TimeRange {
  const [start = fallback.start, end = fallback.end] = ['startTime', 'endTime'].map((key) =>
    body.get(key).optional((each) => each.number()),
  );
  return { start, end };
}
