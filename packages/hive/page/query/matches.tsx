import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { isError, type Selection, type StoredEvent } from '../../src/page-api.js';
import { traceHref } from '../app/links.js';
import { useRemote } from '../app/remote.js';
import { TraceTable } from '../traces/trace-table.js';
import { type Choices, Segments, Service } from '../ui/controls.js';
import { Disclosure } from '../ui/disclosure.js';
import { FieldList } from '../ui/field-list.js';
import { formatDuration, formatTime, textOf } from '../ui/format.js';
import { Answered } from '../ui/states.js';
import { labelOf, serviceOf } from '../waterfall/labels.js';

const LISTED = 25;
const KINDS: Choices = [
  ['traces', 'Traces'],
  ['events', 'Events'],
];
const ORDERS: Choices<NonNullable<Selection['order']>> = [
  ['slowest', 'Slowest'],
  ['newest', 'Newest'],
];

function EventRow({ event }: { event: StoredEvent }): VNode {
  const { fields, time, dataset } = event;
  const { name, detail } = labelOf(fields);
  const traceId = textOf(fields['trace.trace_id']);
  const summary = (
    <>
      <span class="time">{formatTime(time, 'millisecond')}</span>
      <span class="grow">
        <bdi>{name}</bdi> <bdi class="muted">{detail}</bdi>
      </span>
      {isError(fields) && <span class="badge bad">error</span>}
      <Service name={serviceOf(fields, dataset)} />
      {typeof fields.duration_ms === 'number' && (
        <span class="time">{formatDuration(fields.duration_ms)}</span>
      )}
    </>
  );
  return (
    <li>
      <Disclosure summary={summary}>
        {traceId && (
          <a class="linked-trace" href={traceHref(traceId, textOf(fields['trace.span_id']))}>
            Open its trace
          </a>
        )}
        <FieldList event={event} />
      </Disclosure>
    </li>
  );
}

function Events({ selection }: { selection: Selection }): VNode {
  return (
    <Answered remote={useRemote('query-events', selection)}>
      {({ events }) => (
        <ul class="disclosures events">
          {events.length === 0 && <li class="empty muted">No events here.</li>}
          {events.map((event, index) => (
            <EventRow key={`${event.time} ${index}`} event={event} />
          ))}
        </ul>
      )}
    </Answered>
  );
}

function Traces({ selection }: { selection: Selection }): VNode {
  return (
    <Answered remote={useRemote('query-traces', selection)}>
      {({ traces }) =>
        traces.length > 0 ? <TraceTable traces={traces} /> : <p class="empty muted">No traces here.</p>
      }
    </Answered>
  );
}

/** The traces or the events behind a part of a result. */
export function Matches({
  title,
  selection,
  children,
}: {
  title: string;
  selection: Selection;
  children?: ComponentChildren;
}): VNode {
  const [kind, setKind] = useState('traces');
  const [order, setOrder] = useState<NonNullable<Selection['order']>>('slowest');
  const request = { ...selection, order, limit: LISTED };
  return (
    <section class="card flush matches" aria-label={title}>
      <div class="card-head">
        <h2>{title}</h2>
        {children}
        <span class="grow" />
        <Segments label="Show" value={kind} choices={KINDS} onChange={setKind} />
        <Segments label="Order" value={order} choices={ORDERS} onChange={setOrder} />
      </div>
      {kind === 'traces' ? <Traces selection={request} /> : <Events selection={request} />}
    </section>
  );
}
