import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { StoredEvent } from '../../src/page-api.js';
import { traceHref } from '../app/links.js';
import { CopyButton, IconButton, Service } from '../ui/controls.js';
import { Disclosure } from '../ui/disclosure.js';
import { FieldList, LongText } from '../ui/field-list.js';
import { clip, counted, formatDuration, formatNumber, formatPercent, textOf } from '../ui/format.js';
import { Warning } from '../ui/states.js';
import { selfTimeOf } from './analysis.js';
import { ancestorsOf, type Explorer, stretchAround } from './explorer.js';
import { failureOf } from './labels.js';
import type { Span } from './tree.js';
import { focusRows } from './waterfall.js';

const FIRST_ANNOTATIONS = 50;
const ANCESTORS_SHOWN = 4;
const STACK_FIELDS = ['error.stack', 'exception.stacktrace'];
const ANNOTATION_PLUMBING = ['name', 'meta.annotation_type', 'trace.trace_id', 'trace.parent_id'];
/** Less than this is the rounding of start times. */
const LEAST_SKEW_MS = 5;

function Failure({ event }: { event: StoredEvent }): VNode {
  const { type, message, stack: whole } = failureOf(event.fields);
  const heading = `${type}: ${message}\n`;
  const stack = whole.startsWith(heading) ? whole.slice(heading.length).replace(/^ {4}/gm, '') : whole;
  return (
    <section class="failure-box" aria-label="Error">
      <p>
        {type && <b>{clip(type)}: </b>}
        <LongText text={message} />
      </p>
      {stack && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls.
        <pre tabIndex={0}>
          <LongText text={stack} limit={4000} />
        </pre>
      )}
    </section>
  );
}

function Annotation({ event, offset }: { event: StoredEvent; offset: number }): VNode {
  const linked = textOf(event.fields['trace.link.trace_id']);
  const summary = (
    <>
      <bdi class="grow">{clip(textOf(event.fields.name)) || (linked ? 'Link' : '(unnamed)')}</bdi>
      <span class="muted">
        {offset >= 0 && '+'}
        {formatDuration(offset)}
      </span>
    </>
  );
  return (
    <li>
      <Disclosure summary={summary}>
        <FieldList event={event} omit={ANNOTATION_PLUMBING} />
      </Disclosure>
      {linked && (
        <a class="linked-trace" href={traceHref(linked, textOf(event.fields['trace.link.span_id']))}>
          Open trace {clip(linked, 32)}
        </a>
      )}
    </li>
  );
}

function Annotations({ span, startTime }: { span: Span; startTime: number }): VNode {
  const [limit, setLimit] = useState(FIRST_ANNOTATIONS);
  return (
    <section>
      <h3>Events and links</h3>
      <ul class="disclosures">
        {span.annotations.slice(0, limit).map((event, index) => (
          <Annotation key={index} event={event} offset={event.time - startTime} />
        ))}
      </ul>
      {span.annotations.length > limit && (
        <button type="button" class="link" onClick={() => setLimit(limit * 4)}>
          Show more of {counted(span.annotations.length, 'event')}
        </button>
      )}
    </section>
  );
}

function cautionFor({ event, flaw, parent, start }: Span): string | undefined {
  if (!event) {
    return 'Others name this span as their parent, but it has not arrived. It may still be running, have been sampled out, or belong to a service that sends elsewhere.';
  }
  if (flaw === 'duplicate')
    return 'An earlier span has the same id. Their children are shown under that one.';
  if (flaw === 'cycle') return 'This span is its own ancestor, so it is shown as a root.';
  if (parent && parent.start - start > LEAST_SKEW_MS) {
    return `It starts ${formatDuration(parent.start - start)} before its parent. Their clocks may differ.`;
  }
  return undefined;
}

function Timing({ span, traceMs }: { span: Span; traceMs: number }): VNode {
  const duration = span.end - span.start;
  const share = (duration / (traceMs || 1)) * 100;
  const facts = {
    Duration: formatDuration(duration),
    'Self time': formatDuration(selfTimeOf(span)),
    'Starts at': formatDuration(span.start),
    'Of trace': share > 0 && share < 0.1 ? '<0.1%' : formatPercent(share),
  };
  return (
    <dl class="facts">
      {Object.entries(facts).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** In a long trace, a span's parents have scrolled out of sight. */
function Ancestors({ explorer: { selected, select } }: { explorer: Explorer }): VNode {
  const ancestors = [...ancestorsOf(selected)];
  function goTo(ancestor: Span): void {
    select(ancestor);
    focusRows();
  }
  return (
    <ol class="ancestors" aria-label="Parents">
      {ancestors.length > ANCESTORS_SHOWN && <li>…</li>}
      {ancestors
        .slice(0, ANCESTORS_SHOWN)
        .reverse()
        .map((ancestor) => (
          <li key={ancestor.key}>
            <button type="button" class="link" onClick={() => goTo(ancestor)}>
              {ancestor.name}
            </button>
          </li>
        ))}
    </ol>
  );
}

export function SpanPanel({ explorer }: { explorer: Explorer }): VNode {
  const { selected: span, tree, zoom } = explorer;
  const [filter, setFilter] = useState('');
  const { event } = span;
  const caution = cautionFor(span);
  return (
    <aside class="span-panel stack" aria-label="Selected span">
      <div>
        <div class="row tight">
          <h2 class="grow">
            <bdi>{span.name}</bdi>
          </h2>
          <IconButton icon="zoom" label="Zoom to this span" onClick={() => zoom(stretchAround(span))} />
          {event && <CopyButton label="Copy the span as JSON" text={JSON.stringify(event.fields, null, 2)} />}
        </div>
        <p class="row muted">
          {event ? <Service name={span.service} /> : <code>{clip(span.id)}</code>}
          {event && event.sampleRate > 1 && <span>sampled 1 in {formatNumber(event.sampleRate)}</span>}
        </p>
        {span.parent && <Ancestors explorer={explorer} />}
      </div>
      {caution && <Warning>{caution}</Warning>}
      {event && <Timing span={span} traceMs={tree.durationMs} />}
      {event && span.failed && <Failure key={`failure ${span.key}`} event={event} />}
      {span.annotations.length > 0 && (
        <Annotations key={`events ${span.key}`} span={span} startTime={tree.startTime + span.start} />
      )}
      {event && (
        <section>
          <div class="row">
            <h3 class="grow">Fields</h3>
            <input
              type="search"
              class="small"
              aria-label="Filter fields"
              placeholder="Filter"
              value={filter}
              onInput={({ currentTarget }) => setFilter(currentTarget.value)}
            />
          </div>
          <FieldList key={span.key} event={event} filter={filter} omit={span.failed ? STACK_FIELDS : []} />
        </section>
      )}
    </aside>
  );
}
