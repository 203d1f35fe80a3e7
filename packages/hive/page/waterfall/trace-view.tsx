import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Trace } from '../../src/page-api.js';
import type { Params } from '../app/links.js';
import { useRemote } from '../app/remote.js';
import { useTitle } from '../app/router.js';
import { type Choices, Segments } from '../ui/controls.js';
import { clip, counted } from '../ui/format.js';
import { useHold } from '../ui/hold.js';
import { Empty, Loading, Problem, Warning } from '../ui/states.js';
import { findSpans } from './analysis.js';
import { useExplorer } from './explorer.js';
import { Minimap } from './minimap.js';
import { Operations } from './operations.js';
import { SpanPanel } from './span-panel.js';
import { Toolbar } from './toolbar.js';
import { TraceHead } from './trace-head.js';
import { buildTree } from './tree.js';
import { Waterfall } from './waterfall.js';

const MODES: Choices = [
  ['waterfall', 'Waterfall'],
  ['operations', 'Operations'],
];

function LoadedTrace({ latest, spanKey }: { latest: Trace; spanKey?: string }): VNode {
  const { shown: trace, release, pointer } = useHold(latest);
  const waiting = latest.events.length - trace.events.length;
  const tree = useMemo(() => buildTree(trace.events), [trace]);
  const explorer = useExplorer(tree, spanKey);
  const [mode, setMode] = useState('waterfall');
  const [text, setText] = useState('');
  const matches = useMemo(() => findSpans(tree, text), [tree, text]);
  const matchSet = useMemo(() => new Set(matches), [matches]);
  return (
    <div class="trace-view">
      <div class="trace-main">
        <TraceHead trace={trace} tree={tree}>
          {waiting > 0 && (
            <button type="button" class="badge fresh" onClick={release}>
              Show {counted(waiting, 'new event')}
            </button>
          )}
        </TraceHead>
        {trace.truncated && (
          <Warning>
            This trace is too large to show whole. These are {counted(trace.events.length, 'event')} of it.
          </Warning>
        )}
        <Minimap explorer={explorer} />
        <Toolbar explorer={explorer} text={text} matches={matches} onText={setText}>
          <Segments label="View" value={mode} choices={MODES} onChange={setMode} />
        </Toolbar>
        <div class="trace-body" {...pointer}>
          {mode === 'waterfall' ? (
            <Waterfall explorer={explorer} matches={matchSet} />
          ) : (
            <Operations explorer={explorer} />
          )}
        </div>
      </div>
      <SpanPanel explorer={explorer} />
    </div>
  );
}

function NotFound({ traceId }: { traceId: string }): VNode {
  useTitle('Trace not found');
  return (
    <Empty title="This trace is not in the hive">
      <code>{clip(traceId)}</code>
      <p>
        It will appear here if it arrives. It may also have been sampled out, or have passed the retention
        limit.
      </p>
      <a href="#/traces">See recent traces</a>
    </Empty>
  );
}

export function TraceView({ traceId, params }: { traceId: string; params: Params }): VNode {
  const { data, error, reload } = useRemote('trace', { traceId }, { live: true });
  if (data) return <LoadedTrace latest={data} spanKey={params.span || undefined} />;
  if (error?.status === 404) return <NotFound traceId={traceId} />;
  return error ? <Problem error={error} retry={reload} /> : <Loading />;
}
