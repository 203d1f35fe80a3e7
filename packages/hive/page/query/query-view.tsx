import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { ALL_DATASETS, DEFAULT_TIME_RANGE, type QuerySpec } from '../../src/page-api.js';
import { type Params, queryHref } from '../app/links.js';
import { useRemote } from '../app/remote.js';
import { navigate, useTitle } from '../app/router.js';
import { useStatus } from '../app/status.js';
import { DialogButton } from '../ui/dialog.js';
import { rangeOfData } from '../ui/ranges.js';
import { Answered, Problem, Warning } from '../ui/states.js';
import { Builder } from './builder.js';
import { draftOf, parseQuery, queryOf, withRange } from './draft.js';
import { JsonEditor } from './json-editor.js';
import { parsePicked } from './pick.js';
import { Result } from './result.js';
import { suggestionsFor } from './suggestions.js';

const NO_QUERY: QuerySpec = {};

function Suggestions({
  dataset,
  query,
  columns,
}: {
  dataset: string;
  query: QuerySpec;
  columns: string[];
}): VNode {
  return (
    <nav class="row wrap suggestions" aria-label="Queries to try">
      <span class="muted">Try</span>
      {suggestionsFor(columns).map(({ label, query: suggested }) => {
        const href = queryHref(dataset, withRange(suggested, query));
        return (
          <a key={label} href={href} aria-current={href === queryHref(dataset, query) ? 'true' : undefined}>
            {label}
          </a>
        );
      })}
    </nav>
  );
}

export function QueryView({ params }: { params: Params }): VNode {
  useTitle('Query');
  const dataset = params.dataset || ALL_DATASETS;
  const status = useStatus();
  // In a hive that is minutes old, two hours would squeeze every event into one point.
  const [firstRange] = useState(() => Math.min(DEFAULT_TIME_RANGE, rangeOfData(status)));
  const text = params.query || JSON.stringify({ time_range: firstRange });
  const parsed = useMemo(() => parseQuery(text), [text]);
  const query = parsed instanceof Error ? NO_QUERY : parsed;
  const listed = useRemote('columns', { dataset }, { live: true }).data;
  const columns = listed?.columns ?? [];
  const remote = useRemote('query', parsed instanceof Error ? undefined : { dataset, query });

  // While the next answer loads, the one on show keeps the query and the selection that go with it.
  const asked = { dataset, query, picked: parsePicked(params.pick) };
  const shown = useRef(asked);
  if (!remote.loading) shown.current = asked;

  function run(next: QuerySpec, nextDataset = dataset): void {
    const plain = (spec: QuerySpec): string => queryHref(dataset, queryOf(draftOf(spec)));
    if (parsed === query && nextDataset === dataset && plain(next) === plain(query)) remote.reload();
    else navigate(queryHref(nextDataset, next));
  }

  return (
    <div class="page">
      <h1 class="unseen">Query</h1>
      {listed && <Suggestions dataset={dataset} query={query} columns={columns.map(({ name }) => name)} />}
      {!listed && <div class="suggestions" />}
      <Builder dataset={dataset} query={query} columns={columns} onRun={run} />
      {listed?.truncated && (
        <Warning>There are more columns than can be suggested. Any may still be typed.</Warning>
      )}
      {parsed instanceof Error ? (
        <>
          <Problem error={parsed} />
          <DialogButton label="Mend the query" class="centered">
            {(close) => <JsonEditor dataset={dataset} text={text} onRun={run} onClose={close} />}
          </DialogButton>
        </>
      ) : (
        <Answered remote={remote}>
          {(answer) => <Result {...shown.current} answer={answer} onRun={run} />}
        </Answered>
      )}
    </div>
  );
}
