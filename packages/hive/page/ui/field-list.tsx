import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { QuerySpec, Scalar, StoredEvent } from '../../src/page-api.js';
import { queryHref } from '../app/links.js';
import { useStatus } from '../app/status.js';
import { CopyButton, IconLink } from './controls.js';
import { clip, counted, textOf } from './format.js';
import { rangeCovering } from './ranges.js';

const SHORT_TEXT = 600;
const FIRST_FIELDS = 200;
const DAY_MS = 86_400_000;
const PLUMBING = /^(meta|trace|telemetry|library|process|host)\./;

/** Long text is cut until asked for: a megabyte of it would freeze the layout. */
export function LongText({ text, limit = SHORT_TEXT }: { text: string; limit?: number }): VNode {
  const [isWhole, setWhole] = useState(false);
  return (
    <>
      <bdi>{isWhole ? text : clip(text, limit)}</bdi>
      {text.length > limit && (
        <button type="button" class="link" onClick={() => setWhole(!isWhole)}>
          {isWhole ? 'Show less' : `Show all ${counted(text.length, 'character')}`}
        </button>
      )}
    </>
  );
}

function rangeAround(time: number, now: number): QuerySpec {
  if (time <= now && now - time < DAY_MS)
    return { time_range: Math.max(1800, rangeCovering(now - time + 60_000)) };
  return { start_time: Math.floor(time / 1000) - 3600, time_range: 7200 };
}

function FieldRow({ event, name }: { event: StoredEvent; name: string }): VNode {
  const value = event.fields[name];
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  const range = rangeAround(event.time, useStatus().clock());
  const href = (query: QuerySpec): string => queryHref(event.dataset.toLowerCase(), { ...query, ...range });
  const label = clip(name, 60);
  return (
    <div>
      <dt>
        <bdi>
          {clip(name)
            .split(/(?<=[._])/)
            .flatMap((part, index) => [part, <wbr key={index} />])}
        </bdi>
      </dt>
      <dd class={`value-${typeof value}`}>
        {value === '' ? <span class="muted">(empty)</span> : <LongText text={text} />}
        <span class="field-actions">
          <CopyButton label={`Copy ${label}`} text={text} />
          {typeof value !== 'object' && text.length <= SHORT_TEXT && (
            <IconLink
              icon="filter"
              label={`Query events with this ${label}`}
              href={href({
                calculations: [{ op: 'COUNT' }, { op: 'HEATMAP', column: 'duration_ms' }],
                filters: [{ column: name, op: '=', value: value as Scalar }],
              })}
            />
          )}
          {typeof value === 'number' ? (
            <IconLink
              icon="chart"
              label={`Chart ${label}`}
              href={href({ calculations: [{ op: 'HEATMAP', column: name }] })}
            />
          ) : (
            <IconLink icon="chart" label={`Group by ${label}`} href={href({ breakdowns: [name] })} />
          )}
        </span>
      </dd>
    </div>
  );
}

interface Props {
  event: StoredEvent;
  /** Only fields with this in their name or value. */
  filter?: string;
  omit?: string[];
}

/** The app's own fields first, then the tracer's. */
export function FieldList({ event, filter = '', omit = [] }: Props): VNode {
  const [limit, setLimit] = useState(FIRST_FIELDS);
  const wanted = filter.trim().toLowerCase();
  const matches = (name: string): boolean =>
    `${name}=${textOf(event.fields[name])}`.toLowerCase().includes(wanted);
  const names = Object.keys(event.fields)
    .filter((name) => (wanted ? matches(name) : !omit.includes(name)))
    .sort((a, b) => Number(PLUMBING.test(a)) - Number(PLUMBING.test(b)) || (a < b ? -1 : 1));
  if (names.length === 0) return <p class="muted">{wanted ? 'No field matches.' : 'No other fields.'}</p>;
  return (
    <>
      <dl class="fields">
        {names.slice(0, limit).map((name) => (
          <FieldRow key={name} event={event} name={name} />
        ))}
      </dl>
      {names.length > limit && (
        <button type="button" class="link" onClick={() => setLimit(names.length)}>
          Show all {counted(names.length, 'field')}
        </button>
      )}
    </>
  );
}
