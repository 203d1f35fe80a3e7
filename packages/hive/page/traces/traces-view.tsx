import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { TraceSummary } from '../../src/page-api.js';
import type { Params } from '../app/links.js';
import { useRemote } from '../app/remote.js';
import { useTitle } from '../app/router.js';
import { useStatus } from '../app/status.js';
import { counted } from '../ui/format.js';
import { useHold } from '../ui/hold.js';
import { Answered, Empty } from '../ui/states.js';
import { Filters, requestOf } from './filters.js';
import { Scatter } from './scatter.js';
import { TraceTable } from './trace-table.js';
import { Welcome } from './welcome.js';

const FIRST_LIMIT = 100;
const MAX_LIMIT = 500;

/** The list stands still while it is paused, pointed at or holds the keyboard's focus. */
function LiveList({ traces, request }: { traces: TraceSummary[]; request: string }): VNode {
  const [isPaused, setPaused] = useState(false);
  const [hasFocus, setHasFocus] = useState(false);
  const { shown, isHeld, release, pointer } = useHold(traces, isPaused || hasFocus, request);
  const liveButton = useRef<HTMLButtonElement>(null);
  const shownIds = new Set(shown.map((trace) => trace.traceId));
  const waiting = traces.filter((trace) => !shownIds.has(trace.traceId)).length;
  const failed = shown.filter((trace) => trace.errors > 0).length;

  function showNew(): void {
    release();
    liveButton.current?.focus();
  }

  return (
    <section class="card flush">
      <div class="card-head">
        <h1>{counted(shown.length, 'trace')}</h1>
        <span class="muted grow">{failed > 0 && `${failed} with errors`}</span>
        {waiting > 0 && (
          <button type="button" class="small primary" onClick={showNew}>
            Show {waiting} new
          </button>
        )}
        <button
          type="button"
          ref={liveButton}
          class="small live"
          title={isPaused ? 'Resume' : 'Pause'}
          onClick={() => setPaused(!isPaused)}
        >
          <i class={isHeld ? 'swatch' : 'swatch on'} /> {isPaused ? 'Paused' : 'Live'}
        </button>
      </div>
      <div {...pointer} onFocusIn={() => setHasFocus(true)} onFocusOut={() => setHasFocus(false)}>
        <Scatter traces={shown} />
        <TraceTable traces={shown} />
      </div>
    </section>
  );
}

function NoTraces({ isFiltered }: { isFiltered: boolean }): VNode {
  if (isFiltered) {
    return (
      <Empty title="No trace matches">
        <a href="#/traces">Clear the filters</a>
      </Empty>
    );
  }
  return (
    <>
      <Welcome />
      <p class="muted centered">
        The hive has events that belong to no trace. <a href="#/query">Query them</a>
      </p>
    </>
  );
}

function RecentTraces({ params }: { params: Params }): VNode {
  const [limit, setLimit] = useState(FIRST_LIMIT);
  const status = useStatus();
  const rangeMs = Number(params.range) * 1000 || undefined;
  // Until it is sent, a request's start is relative to the hive's clock.
  const request = { ...requestOf(params), limit, startTime: rangeMs && -rangeMs };
  const remote = useRemote('traces', request, {
    live: true,
    prepare: (body) => ({ ...body, startTime: body.startTime && status.clock() + body.startTime }),
  });
  const answered = useRef('');
  if (!remote.loading) answered.current = JSON.stringify(request);
  const listed = remote.data?.traces ?? [];
  return (
    <div class="page">
      <Filters params={params} listedServices={listed.flatMap((trace) => trace.services)} />
      <Answered remote={remote}>
        {({ traces }) =>
          traces.length > 0 ? (
            <LiveList traces={traces} request={answered.current} />
          ) : (
            <NoTraces isFiltered={Object.values(params).some(Boolean)} />
          )
        }
      </Answered>
      {listed.length === FIRST_LIMIT && limit === FIRST_LIMIT && (
        <button type="button" class="centered" onClick={() => setLimit(MAX_LIMIT)}>
          Show up to {MAX_LIMIT}
        </button>
      )}
      {listed.length === MAX_LIMIT && <p class="muted centered">Narrow the filters to see others.</p>}
    </div>
  );
}

export function TracesView({ params }: { params: Params }): VNode {
  useTitle('Traces');
  const hasEvents = useStatus().datasets.some((dataset) => dataset.events > 0);
  return hasEvents ? <RecentTraces params={params} /> : <Welcome />;
}
