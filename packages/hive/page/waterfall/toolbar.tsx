import type { ComponentChildren, VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { actOnKey, useShortcuts } from '../app/shortcuts.js';
import { IconButton } from '../ui/controls.js';
import { counted, formatNumber } from '../ui/format.js';
import { Icon } from '../ui/icons.js';
import { neighbourIn } from './analysis.js';
import { type Explorer, stretchAround } from './explorer.js';
import type { Span } from './tree.js';
import { focusRows } from './waterfall.js';

interface Props {
  explorer: Explorer;
  text: string;
  matches: Span[];
  onText(text: string): void;
  children: ComponentChildren;
}

function tallyOf(matches: Span[], selected: Span): string {
  const place = matches.indexOf(selected) + 1;
  if (place > 0) return `${formatNumber(place)} of ${formatNumber(matches.length)}`;
  return `${formatNumber(matches.length)} found`;
}

export function Toolbar({ explorer, text, matches, onText, children }: Props): VNode {
  const { tree, selected, select, zoom, setAllCollapsed } = explorer;
  const input = useRef<HTMLInputElement>(null);
  const failed = useMemo(() => tree.spans.filter((span) => span.failed), [tree]);
  const missing = useMemo(() => tree.spans.filter((span) => !span.event), [tree]);
  const step = (spans: Span[], direction: 1 | -1) => (): void =>
    select(neighbourIn(spans, selected, direction));
  useShortcuts({
    '/': () => input.current?.select(),
    n: step(matches, 1),
    N: step(matches, -1),
    e: step(failed, 1),
    E: step(failed, -1),
    z: () => zoom(stretchAround(selected)),
    0: () => zoom(undefined),
    '[': () => setAllCollapsed(true),
    ']': () => setAllCollapsed(false),
  });
  function resetZoom(): void {
    zoom(undefined);
    focusRows();
  }
  function onKeyDown(event: KeyboardEvent): void {
    actOnKey(event, {
      Enter: step(matches, event.shiftKey ? -1 : 1),
      Escape: focusRows,
    });
  }
  return (
    <div class="row wrap trace-tools">
      {children}
      <input
        ref={input}
        type="search"
        class="small find"
        aria-label="Find spans"
        placeholder="Find text or field=value"
        value={text}
        onInput={(event) => onText(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <span class="muted" role="status">
        {text.trim() && tallyOf(matches, selected)}
      </span>
      {matches.length > 0 && <IconButton icon="up" label="Previous match" onClick={step(matches, -1)} />}
      {matches.length > 0 && <IconButton icon="down" label="Next match" onClick={step(matches, 1)} />}
      <span class="grow" />
      {explorer.isZoomed && (
        <button type="button" class="small" onClick={resetZoom}>
          Reset zoom
        </button>
      )}
      {missing.length > 0 && (
        <button type="button" class="small warn" title="Go to the next one" onClick={step(missing, 1)}>
          <Icon name="warning" /> {counted(missing.length, 'missing parent')}
        </button>
      )}
      {failed.length > 0 && (
        <button type="button" class="small bad" title="Go to the next one (e)" onClick={step(failed, 1)}>
          <Icon name="error" /> {counted(failed.length, 'error')}
        </button>
      )}
      <span class="row tight">
        <IconButton icon="collapse" label="Collapse all" onClick={() => setAllCollapsed(true)} />
        <IconButton icon="expand" label="Expand all" onClick={() => setAllCollapsed(false)} />
      </span>
    </div>
  );
}
