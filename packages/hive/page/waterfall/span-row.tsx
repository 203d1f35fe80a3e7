import type { VNode } from 'preact';
import { serviceColor } from '../ui/colors.js';
import { clamp, clip, formatDuration, formatNumber, percent, textOf } from '../ui/format.js';
import { Icon } from '../ui/icons.js';
import type { Stretch } from './analysis.js';
import { type Explorer, stretchAround } from './explorer.js';
import type { Span } from './tree.js';

export const ROW_HEIGHT = 26;
const INDENT = 14;
const MARKS_PER_BAR = 100;
/** The pixels that a duration's text needs. */
const LABEL_WIDTH = 64;

const FLAWS = { duplicate: 'repeated id', cycle: 'parent loop' };

interface Props {
  explorer: Explorer;
  span: Span;
  row: number;
  indent: number;
  trackWidth: number;
  isMatch: boolean;
  critical?: Stretch[];
}

function Track({ explorer: { view, tree }, span, trackWidth, critical = [] }: Props): VNode {
  const at = (time: number): number => clamp((time - view[0]) / (view[1] - view[0]), 0, 1);
  const isInView = ([start, end]: Stretch): boolean => end >= view[0] && start <= view[1];
  const place = ([start, end]: Stretch) => ({
    left: percent(at(start)),
    width: percent(at(end) - at(start)),
  });
  const [from, to] = [at(span.start), at(span.end)];
  const duration = span.event ? formatDuration(span.end - span.start) : 'not received';

  let label = { side: 'inside', style: { right: percent(1 - to) } as Record<string, string> };
  if ((1 - to) * trackWidth > LABEL_WIDTH) label = { side: 'after', style: { left: percent(to) } };
  else if (from * trackWidth > LABEL_WIDTH) label = { side: 'before', style: { right: percent(1 - from) } };

  const waits = critical.filter(([start, end]) => (at(end) - at(start)) * trackWidth >= 2);
  const events = span.annotations
    .map(({ time, fields }) => ({ at: time - tree.startTime, name: clip(textOf(fields.name)) || 'Link' }))
    .filter((event) => isInView([event.at, event.at]));
  return (
    <div class="track">
      {isInView([span.start, span.end]) && <i class="bar" style={place([span.start, span.end])} />}
      {waits.map((stretch) => (
        <i key={stretch[0]} class="critical" style={place(stretch)} />
      ))}
      {events.slice(0, MARKS_PER_BAR).map((event, index) => (
        <i key={index} class="event-mark" title={event.name} style={{ left: percent(at(event.at)) }} />
      ))}
      <span class={`bar-label ${label.side}`} style={label.style}>
        {duration}
      </span>
    </div>
  );
}

export function SpanRow(props: Props): VNode {
  const { explorer, span, row, indent, isMatch } = props;
  const isCollapsed = explorer.collapsed.has(span.key);
  const classes = ['span-row', span.failed && 'failed', !span.event && 'missing', isMatch && 'match'];
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the tree holds the focus and takes the keys.
    <div
      id={`span-${span.index}`}
      class={classes.filter(Boolean).join(' ')}
      role="treeitem"
      aria-level={span.depth + 1}
      aria-posinset={span.position}
      aria-setsize={(span.parent?.children ?? explorer.tree.roots).length}
      aria-selected={span === explorer.selected}
      aria-expanded={span.descendants > 0 ? !isCollapsed : undefined}
      style={{
        top: `${row * ROW_HEIGHT}px`,
        '--swatch': span.event ? serviceColor(span.service) : 'var(--muted)',
      }}
      onClick={(event) =>
        (event.target as Element).closest('.fold') ? explorer.toggle(span) : explorer.select(span)
      }
      onDblClick={(event) => (event.target as Element).closest('.fold') || explorer.zoom(stretchAround(span))}
    >
      <div class="span-name" title={`${span.service} · ${span.name} ${span.detail}`}>
        <i class="guides" style={{ width: `${indent * INDENT}px` }} />
        <span class={span.descendants > 0 ? 'fold' : 'leaf'}>
          {span.descendants > 0 && <Icon name="chevron" />}
        </span>
        {span.event ? <i class="swatch" /> : <Icon name="warning" />}
        {span.service !== span.parent?.service && span.event && (
          <bdi class="span-service">{clip(span.service, 40)}</bdi>
        )}{' '}
        <bdi class="span-title">{span.name}</bdi> <bdi class="span-detail">{span.detail}</bdi>
        {span.flaw && <span class="badge warn">{FLAWS[span.flaw]}</span>}
        {isCollapsed && (
          <span class={span.failedBelow > 0 ? 'badge bad' : 'badge'}>+{formatNumber(span.descendants)}</span>
        )}
        {span.failed && (
          <span class="failure" role="img" aria-label="failed">
            <Icon name="error" />
          </span>
        )}
      </div>
      <Track {...props} />
    </div>
  );
}
