import type { Scalar } from '../api-types.js';
import type { BubbleUp, BubbleUpField, BubbleUpValue, StoredEvent } from '../page-api.js';
import type { TimeRange } from '../sql/relation.js';
import type { SloRecord } from '../store/records.js';
import type { Store } from '../store/store.js';
import { findEvents } from '../traces/events.js';
import { count, indicatorOf } from './budget.js';

const SAMPLE_SIZE = 2000;
const SAMPLE_CHARACTERS = 20_000_000;
const MAX_FIELDS = 20;
const MAX_VALUES = 8;
/** A field with more distinct numbers than this is binned. */
const FEW_VALUES = 20;
const BINS = 10;
/** In standard errors: a smaller gap between two shares may well be chance. */
const SIGNIFICANT = 2.5;
const IDS = new Set(['trace.trace_id', 'trace.span_id', 'trace.parent_id']);

interface Sighting {
  value: Scalar;
  bad: boolean;
  /** The event's part of its side's weight. */
  share: number;
}

type Tally = BubbleUpValue & { badEvents: number; events: number };

function sightingsByField(bad: StoredEvent[], good: StoredEvent[]): Map<string, Sighting[]> {
  const byField = new Map<string, Sighting[]>();
  for (const side of [bad, good]) {
    const weight = side.reduce((sum, { sampleRate }) => sum + sampleRate, 0);
    for (const { fields, sampleRate } of side) {
      for (const [name, value] of Object.entries(fields)) {
        if (value === null || IDS.has(name)) continue;
        const sightings = byField.get(name) ?? [];
        byField.set(name, sightings);
        const scalar = typeof value === 'object' ? JSON.stringify(value) : (value as Scalar);
        sightings.push({ value: scalar, bad: side === bad, share: sampleRate / weight });
      }
    }
  }
  return byField;
}

/** Rising edges at quantiles of each side, so that failures far out in the tail get bins of their own. */
function binEdges(sightings: Sighting[]): number[] | undefined {
  const sides = [true, false].map((side) =>
    Float64Array.from(
      sightings.flatMap(({ value, bad }) => (bad === side && typeof value === 'number' ? [value] : [])),
    ).sort(),
  );
  if (new Set(sides.flatMap((numbers) => [...numbers])).size <= FEW_VALUES) return undefined;
  const perSide = BINS / 2;
  const edges = sides.flatMap((numbers) =>
    Array.from(
      { length: perSide },
      (_, bin) => numbers[Math.floor((bin * numbers.length) / perSide)] ?? [],
    ).flat(),
  );
  const top = Math.max(...sides.map((numbers) => numbers.at(-1) ?? Number.NEGATIVE_INFINITY));
  return [...new Set(edges)]
    .sort((a, b) => a - b)
    .concat(top + Math.max(Number.isInteger(top) ? 1 : 0, Math.abs(top) * 1e-9));
}

function tally(sightings: Sighting[], badEvents: number, events: number): Tally[] {
  const edges = binEdges(sightings);
  const missing: Tally = { value: null, badShare: 1, goodShare: 1, badEvents, events };
  const tallies = new Map<Scalar, Tally>();
  for (const { value, bad, share } of sightings) {
    const bin = edges && typeof value === 'number' ? edges.findLastIndex((edge) => edge <= value) : undefined;
    const range =
      edges && bin !== undefined ? { min: edges[bin] as number, max: edges[bin + 1] as number } : undefined;
    const key = range?.min ?? value;
    const each = tallies.get(key) ?? {
      value: range ? null : value,
      range,
      badShare: 0,
      goodShare: 0,
      badEvents: 0,
      events: 0,
    };
    tallies.set(key, each);
    for (const [target, sign] of [
      [each, 1],
      [missing, -1],
    ] as const) {
      target[bad ? 'badShare' : 'goodShare'] += sign * share;
      target.badEvents += bad ? sign : 0;
      target.events += sign;
    }
  }
  const clamp = (share: number): number => Math.min(1, Math.max(0, Number(share.toFixed(9))));
  return [...tallies.values(), ...(missing.events > 0 ? [missing] : [])].map((each) => ({
    ...each,
    badShare: clamp(each.badShare),
    goodShare: clamp(each.goodShare),
  }));
}

/** Compares samples of failing and of passing events, field by field. */
function compareFields(
  bad: StoredEvent[],
  good: StoredEvent[],
  usedBySli: (name: string) => boolean,
): BubbleUpField[] {
  const events = bad.length + good.length;
  const gap = ({ badShare, goodShare }: Tally): number => badShare - goodShare;
  const fields: BubbleUpField[] = [];
  for (const [name, sightings] of sightingsByField(bad, good)) {
    const tallies = tally(sightings, bad.length, events);
    const telling = tallies.filter((each) => {
      const share = each.events / events;
      const standardError = Math.sqrt(share * (1 - share) * (1 / bad.length + 1 / good.length));
      // Among many values, one that was seen once is an id of some sort, and explains nothing.
      return (each.badEvents > 1 || tallies.length <= FEW_VALUES) && gap(each) > SIGNIFICANT * standardError;
    });
    if (telling.length === 0) continue;
    const typical = telling.sort((a, b) => gap(b) - gap(a)).slice(0, MAX_VALUES - 2);
    const common = tallies
      .filter((each) => !typical.includes(each))
      .sort((a, b) => b.goodShare + b.badShare - a.goodShare - a.badShare);
    const values = [...typical, ...common].slice(0, MAX_VALUES).sort((a, b) => gap(b) - gap(a));
    fields.push({
      name,
      score: Math.min(
        1,
        telling.reduce((sum, each) => sum + gap(each), 0),
      ),
      usedBySli: usedBySli(name),
      values: values.map(({ value, range, badShare, goodShare }) => ({ value, range, badShare, goodShare })),
    });
  }
  const best = fields.sort((a, b) => b.score - a.score).slice(0, MAX_FIELDS);
  return best.sort((a, b) => Number(a.usedBySli) - Number(b.usedBySli));
}

export async function bubbleUp(store: Store, slo: SloRecord, range: TimeRange): Promise<BubbleUp> {
  const indicator = indicatorOf(store, slo);
  const { relation } = indicator;
  const { good, bad } = await count(store, indicator, range);
  if (good === 0 || bad === 0) return { good, bad, fields: [] };
  async function sample(where: string): Promise<StoredEvent[]> {
    const search = { relation, range, where, order: 'hash(dataset, id)', limit: SAMPLE_SIZE };
    return (await findEvents(store.readers, search, SAMPLE_CHARACTERS)).events;
  }
  const fields = compareFields(await sample(indicator.bad), await sample(indicator.good), (name) =>
    relation.fields.has(name),
  );
  return { good, bad, fields };
}
