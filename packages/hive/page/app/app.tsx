import type { ComponentChildren, VNode } from 'preact';
import { useErrorBoundary, useLayoutEffect, useRef } from 'preact/hooks';
import { QueryView } from '../query/query-view.js';
import { SloList } from '../slos/slo-list.js';
import { SloView } from '../slos/slo-view.js';
import { TracesView } from '../traces/traces-view.js';
import { Empty, Loading, Problem } from '../ui/states.js';
import { TraceView } from '../waterfall/trace-view.js';
import { Header } from './header.js';
import { KeyForm } from './key-form.js';
import { hrefOf, type Route } from './links.js';
import { useRoute } from './router.js';
import { StatusContext, useConnection } from './status.js';

function View({ path: [section = 'traces', id], params }: Route): VNode {
  if (section === 'traces')
    return id ? <TraceView traceId={id} params={params} /> : <TracesView params={params} />;
  if (section === 'query') return <QueryView params={params} />;
  if (section === 'slos') return id ? <SloView id={id} params={params} /> : <SloList />;
  return (
    <Empty title="There is no such page">
      <a href="#/traces">See recent traces</a>
    </Empty>
  );
}

/** Keeps a fault in one view from blanking the page, and tries again at the next address. */
function Fence({ route, children }: { route: Route; children: ComponentChildren }): ComponentChildren {
  const [error, reset] = useErrorBoundary((caught) => console.error(caught));
  useLayoutEffect(() => {
    if (error) reset();
  }, [route]);
  return error ? (
    <Problem error={new Error(`This view could not be drawn: ${error}`)} retry={reset} />
  ) : (
    children
  );
}

export function App(): VNode {
  const route = useRoute();
  const connection = useConnection();
  const { status, error, refresh } = connection;
  const main = useRef<HTMLElement>(null);
  const place = hrefOf(route.path);

  // The link that was followed is gone, so the keyboard starts again at the top of the new view.
  const firstPlace = useRef<string | undefined>(place);
  useLayoutEffect(() => {
    if (place === firstPlace.current) return;
    firstPlace.current = undefined;
    main.current?.scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement)) main.current?.focus();
  }, [place]);

  function content(): VNode {
    if (error?.status === 401) return <KeyForm refusal={error} onKey={refresh} />;
    if (!status) return error ? <Problem error={error} retry={refresh} /> : <Loading />;
    return (
      <Fence route={route}>
        <View key={place} {...route} />
      </Fence>
    );
  }

  return (
    <StatusContext.Provider value={status}>
      <Header route={route} connection={connection} onSkip={() => main.current?.focus()} />
      <main ref={main} tabIndex={-1}>
        {content()}
      </main>
    </StatusContext.Provider>
  );
}
