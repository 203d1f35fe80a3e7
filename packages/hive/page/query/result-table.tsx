import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import {
  calculationKey,
  type Filter,
  type Histogram,
  type Order,
  type QueryAnswer,
  type Row,
} from '../../src/page-api.js';
import { isHistogram } from '../charts/heat.js';
import { seriesColor } from '../ui/colors.js';
import { IconButton, Swatch } from '../ui/controls.js';
import { clip, counted, formatPercent, percent, valueLabel } from '../ui/format.js';
import { Icon } from '../ui/icons.js';
import { Meter } from '../ui/meter.js';
import { moveBetweenRows } from '../ui/row-keys.js';
import { keyOf, targetsOf } from './draft.js';
import { filterFor } from './pick.js';
import { type Format, formatFor } from './scales.js';
import { CHARTED_GROUPS, cellOf, type Group, groupId, groupOf } from './series.js';

const FIRST_ROWS = 10;

interface Props {
  answer: QueryAnswer;
  picked?: Group;
  onPick(group: Group | undefined): void;
  onOrder(order: Order): void;
  /** None where a further filter would widen the query. */
  onFilter?(filter: Filter): void;
}

function Distribution({ counts }: Histogram): VNode {
  const most = Math.log1p(Math.max(1, ...counts));
  return (
    <span class="distribution" role="img" aria-label="Distribution">
      {counts.map((count, bin) => (
        <i key={bin} style={{ height: percent(Math.log1p(count) / most) }} />
      ))}
    </span>
  );
}

function Measure({
  value,
  earlier,
  most,
  format,
}: {
  value: Row[string];
  earlier: Row[string];
  most: number;
  format: Format;
}): VNode {
  if (isHistogram(value)) return <Distribution {...value} />;
  if (typeof value !== 'number') return <span class="muted">{value === null ? '–' : valueLabel(value)}</span>;
  const change =
    typeof earlier === 'number' && earlier !== 0 ? ((value - earlier) / Math.abs(earlier)) * 100 : undefined;
  return (
    <div class="measured" title={String(value)}>
      {change !== undefined && (
        <span class="muted" title="Against the earlier period">
          {change < 0 ? '−' : '+'}
          {formatPercent(Math.abs(change), 0)}
        </span>
      )}
      {format(value)}
      {most > 0 && <Meter class="wide-only" fraction={Math.abs(value) / most} />}
    </div>
  );
}

function Heading({
  answer: { query },
  onOrder,
  name,
  isMeasure,
}: Props & { name: string; isMeasure: boolean }): VNode {
  const target = targetsOf(query).find(({ key }) => key === name);
  const [first] = query.orders ?? [];
  const order = first && keyOf(query, first) === name ? (first.order ?? 'ascending') : undefined;
  const next =
    (order ?? (isMeasure ? 'ascending' : 'descending')) === 'ascending' ? 'descending' : 'ascending';
  return (
    <th class={isMeasure ? 'number' : undefined} aria-sort={order}>
      {target && query.breakdowns?.length ? (
        <button
          type="button"
          class="plain"
          onClick={() => onOrder({ op: target.op, column: target.column, order: next })}
        >
          <bdi>{clip(name, 60)}</bdi>
          {order && <Icon name={order === 'ascending' ? 'up' : 'down'} />}
        </button>
      ) : (
        <bdi>{clip(name, 60)}</bdi>
      )}
    </th>
  );
}

export function ResultTable(props: Props): VNode {
  const { answer, picked, onPick, onFilter } = props;
  const { query, data } = answer;
  const { breakdowns = [], calculations = [], formulas = [] } = query;
  const [limit, setLimit] = useState(FIRST_ROWS);
  const earlier = new Map(
    data.comparison?.results.map(({ data: row }) => [groupId(groupOf(row, breakdowns)), row]),
  );
  const measures = [
    ...calculations.map((each) => ({ key: calculationKey(each), format: formatFor(query, each, true) })),
    ...formulas.map(({ name }) => ({ key: name, format: formatFor(query, undefined, true) })),
  ].map((measure) => {
    const sizes = data.results.map(({ data: row }) => Math.abs(Number(cellOf(row, measure.key))) || 0);
    return { ...measure, most: sizes.length > 1 ? Math.max(...sizes) : 0 };
  });

  function resultRow({ data: row }: { data: Row }, rank: number): VNode {
    const group = groupOf(row, breakdowns);
    const id = groupId(group);
    const isPicked = picked !== undefined && groupId(picked) === id;
    const cells = breakdowns.map((column, index) => {
      const value = group[index] ?? null;
      const text = <bdi class={value === null ? 'muted' : undefined}>{valueLabel(value)}</bdi>;
      return (
        <td key={column} class="group-cell">
          <div class="row tight">
            {index === 0 && (
              <Swatch color={rank < CHARTED_GROUPS || isPicked ? seriesColor(rank) : 'transparent'} />
            )}
            {index === 0 ? (
              <button
                type="button"
                class="row-link"
                aria-pressed={isPicked}
                onClick={() => onPick(isPicked ? undefined : group)}
                onKeyDown={moveBetweenRows}
              >
                {text}
              </button>
            ) : (
              text
            )}
            {onFilter && (
              <IconButton
                icon="filter"
                label={`Only where ${clip(column, 60)} is this`}
                onClick={() => onFilter(filterFor(column, value))}
              />
            )}
          </div>
        </td>
      );
    });
    return (
      <tr key={id} class={`${cells.length > 0 ? 'linked' : ''} ${isPicked ? 'chosen' : ''}`}>
        {cells}
        {measures.map(({ key, ...measure }) => (
          <td key={key} class="number">
            <Measure value={cellOf(row, key)} earlier={cellOf(earlier.get(id) ?? {}, key)} {...measure} />
          </td>
        ))}
      </tr>
    );
  }

  return (
    <div class="scrolls">
      <table class={breakdowns.length > 0 ? 'results' : 'results totals'} aria-label="Results">
        <thead>
          <tr>
            {[...breakdowns, ...measures.map(({ key }) => key)].map((name, index) => (
              <Heading key={name} {...props} name={name} isMeasure={index >= breakdowns.length} />
            ))}
          </tr>
        </thead>
        <tbody>{data.results.slice(0, limit).map(resultRow)}</tbody>
      </table>
      {data.results.length > FIRST_ROWS && (
        <button
          type="button"
          class="link more"
          onClick={() => setLimit(limit < data.results.length ? data.results.length : FIRST_ROWS)}
        >
          {limit < data.results.length ? `Show all ${counted(data.results.length, 'group')}` : 'Show fewer'}
        </button>
      )}
    </div>
  );
}
