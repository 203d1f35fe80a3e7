import type { VNode } from 'preact';
import type { Marker } from '../../src/page-api.js';
import { webUrl } from '../app/links.js';
import { clamp, clip, formatTime, percent } from '../ui/format.js';
import { fractionAt, type Period } from './buckets.js';

const LISTED = 12;

const nameOf = ({ message, type }: Marker): string => clip(message || type || 'Marker', 120);

export function MarkerLines({ markers, period }: { markers: Marker[]; period: Period }): VNode {
  const placed = markers
    .map((marker) => {
      const [from, to] = [marker.start_time, marker.end_time ?? marker.start_time];
      return { marker, from: fractionAt(period, from * 1000), to: fractionAt(period, to * 1000) };
    })
    .filter(({ from, to }) => from <= 1 && to >= 0)
    .map(({ marker, from, to }) => ({ marker, from: clamp(from, 0, 1), to: clamp(to, 0, 1) }))
    .sort((a, b) => a.from - b.from);
  return (
    <>
      {placed.map(({ marker, from, to }, index) => {
        // A label takes only the room up to its neighbour; the last one may turn left to stay in view.
        const ahead = (placed[index + 1]?.from ?? 1) - from;
        const behind = (from - (placed[index - 1]?.from ?? 0)) / 2;
        const turns = index === placed.length - 1 && ahead < 0.15 && behind > ahead;
        const place = turns
          ? { right: percent(1 - from), maxWidth: percent(behind) }
          : { left: percent(from), maxWidth: percent(index === placed.length - 2 ? ahead / 2 : ahead) };
        return (
          <div key={marker.id}>
            <div class="marker" style={{ left: percent(from), width: percent(to - from) }} />
            <bdi class={turns ? 'marker-label turned' : 'marker-label'} style={place} title={nameOf(marker)}>
              {nameOf(marker)}
            </bdi>
          </div>
        );
      })}
    </>
  );
}

export function MarkerList({ markers }: { markers: Marker[] }): VNode | null {
  if (markers.length === 0) return null;
  const latest = markers.toSorted((a, b) => a.start_time - b.start_time).slice(-LISTED);
  return (
    <ul class="marker-list" aria-label="Markers">
      {markers.length > LISTED && <li class="muted">{markers.length - LISTED} earlier</li>}
      {latest.map((marker) => {
        const url = webUrl(marker.url);
        return (
          <li key={marker.id}>
            {marker.type && <bdi class="badge mark">{clip(marker.type, 40)}</bdi>}
            {url ? (
              <a href={url} target="_blank" rel="noopener noreferrer">
                {nameOf(marker)}
              </a>
            ) : (
              <bdi>{nameOf(marker)}</bdi>
            )}
            <span class="muted">{formatTime(marker.start_time * 1000)}</span>
          </li>
        );
      })}
    </ul>
  );
}
