import { createHash } from 'node:crypto';
import { ALL_DATASETS, type Marker } from '../api-types.js';
import type { Routes } from '../http/router.js';
import type { TimeWindow } from '../query/time-window.js';
import { type MarkerRecord, withoutDataset } from '../store/records.js';
import type { Store } from '../store/store.js';
import { resourceRoutes } from './resource.js';

const MAX_TEXT_LENGTH = 4096;
const COLORS = ['#7b61ff', '#e8590c', '#0c8599', '#c2255c', '#2f9e44', '#1971c2'];

/** Markers of one type share a colour. */
function colorOf(type = ''): string {
  return COLORS[createHash('sha1').update(type).digest().readUInt8() % COLORS.length] as string;
}

export function markersIn(
  store: Store,
  dataset: string,
  { start, end }: Pick<TimeWindow, 'start' | 'end'>,
): Marker[] {
  return store.markers
    .all()
    .filter((each) => dataset === ALL_DATASETS || each.dataset === dataset || each.dataset === ALL_DATASETS)
    .filter(({ start_time, end_time = start_time }) => start_time * 1000 < end && end_time * 1000 >= start)
    .sort((a, b) => a.start_time - b.start_time)
    .map(withoutDataset);
}

export function markerRoutes(store: Store): Routes {
  return resourceRoutes<MarkerRecord>(store, {
    path: '/1/markers',
    noun: 'marker',
    collection: store.markers,
    maxCount: 100_000,
    echoDeleted: true,
    show: withoutDataset,
    read({ body }, previous) {
      // Go clients send 0 for a time that was not set.
      const [start, end_time] = ['start_time', 'end_time'].map(
        (key) => body.get(key).optional((each) => each.unixSeconds()) || undefined,
      );
      const [message, type, url] = ['message', 'type', 'url'].map((key) =>
        body.get(key).optional((each) => each.text(MAX_TEXT_LENGTH)),
      );
      const start_time = start ?? previous?.start_time ?? Math.floor(Date.now() / 1000);
      if (end_time !== undefined && end_time < start_time)
        body.get('end_time').fail('must not be before start_time');
      return { start_time, end_time, message, type, url, color: colorOf(type) };
    },
  });
}
