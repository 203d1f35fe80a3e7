import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { toExported } from '../../src/exported-event.js';
import type { Trace } from '../../src/page-api.js';
import { useTitle } from '../app/router.js';
import { CopyButton, IconButton, Services } from '../ui/controls.js';
import { clip, counted, formatDuration, formatTime } from '../ui/format.js';
import { statusOf } from './labels.js';
import { mainSpanOf, type Tree } from './tree.js';

const SERVICES_SHOWN = 10;

function download({ traceId, events }: Trace): void {
  const lines = events.map((event) => `${JSON.stringify(toExported(event))}\n`);
  const href = URL.createObjectURL(new Blob(lines, { type: 'application/jsonl' }));
  const name = `trace-${traceId.replace(/[^\w-]/g, '_').slice(0, 64)}.jsonl`;
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

export function TraceHead({
  trace,
  tree,
  children,
}: {
  trace: Trace;
  tree: Tree;
  children: ComponentChildren;
}): VNode {
  const main = mainSpanOf(tree);
  const status = statusOf(main.event?.fields ?? {});
  const { received, services } = useMemo(() => {
    const spans = tree.spans.filter((span) => span.event);
    return { received: spans.length, services: [...new Set(spans.map((span) => span.service))] };
  }, [tree]);
  useTitle(main.name);
  return (
    <div class="trace-head">
      <div class="row wrap">
        <h1>
          <bdi>{main.name}</bdi>
        </h1>
        {status && <bdi class={`badge status-${status[0]}`}>{status}</bdi>}
        <span class="grow row tight">{children}</span>
        <span class="row tight">
          <code class="muted trace-id">{clip(trace.traceId, 64)}</code>
          <CopyButton label="Copy the trace id" text={trace.traceId} />
          <IconButton icon="download" label="Download as JSON Lines" onClick={() => download(trace)} />
        </span>
      </div>
      <p class="row wrap summary">
        <b>{formatDuration(tree.durationMs)}</b>
        <span>{counted(received, 'span')}</span>
        <span class="muted">{formatTime(tree.startTime, 'millisecond')}</span>
        <Services names={services} most={SERVICES_SHOWN} />
      </p>
    </div>
  );
}
