import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import {
  CALCULATION_OPS,
  type Calculation,
  COMPARISON_OPS,
  FILTER_OPS,
  type Having,
  type Order,
} from '../../src/page-api.js';
import { useRemote } from '../app/remote.js';
import { type Choices, choicesOf, Select } from '../ui/controls.js';
import {
  type Draft,
  type DraftFilter,
  keyOf,
  measuresOf,
  scalarText,
  takesList,
  takesValue,
  targetsOf,
} from './draft.js';
import { NumberInput, Options, Suggesting } from './inputs.js';

export const ALL_COLUMNS = 'all-columns';
export const NUMBER_COLUMNS = 'number-columns';
const LONGEST_SUGGESTION = 300;

const DIRECTIONS: Choices<NonNullable<Order['order']>> = [
  ['descending', 'descending'],
  ['ascending', 'ascending'],
];

interface ClauseProps<Item> {
  item: Item;
  change(item: Item): void;
}

export function CalculationClause({ item, change }: ClauseProps<Calculation>): VNode {
  const needsColumn = (op: string): boolean => op !== 'COUNT' && op !== 'CONCURRENCY';
  return (
    <>
      <Select
        label="Calculation"
        value={item.op}
        choices={choicesOf(CALCULATION_OPS)}
        onChange={(op) =>
          change({ ...item, op, column: needsColumn(op) ? (item.column ?? 'duration_ms') : undefined })
        }
      />
      {(needsColumn(item.op) || item.column !== undefined) && (
        <Suggesting
          label="Column"
          value={item.column ?? ''}
          list={item.op.startsWith('COUNT') ? ALL_COLUMNS : NUMBER_COLUMNS}
          onChange={(column) => change({ ...item, column: column || undefined })}
        />
      )}
      {item.name && <bdi class="clause-note">as {item.name}</bdi>}
    </>
  );
}

export function FilterClause(
  props: ClauseProps<DraftFilter> & { dataset: string; timeRange: number },
): VNode {
  const { item, change, dataset, timeRange } = props;
  const list = useId();
  const [column, setColumn] = useState('');
  const { data, loading } = useRemote('values', column ? { dataset, column, timeRange } : undefined);
  const values = loading
    ? []
    : (data?.values ?? []).map(scalarText).filter((text) => text.length < LONGEST_SUGGESTION);
  return (
    <>
      <Suggesting
        label="Column"
        value={item.column ?? ''}
        list={ALL_COLUMNS}
        onChange={(name) => change({ ...item, column: name })}
      />
      <Select
        label="Operator"
        value={item.op ?? ''}
        choices={choicesOf(FILTER_OPS)}
        onChange={(op) => change({ ...item, op })}
      />
      {takesValue(item.op) && (
        <Suggesting
          label="Value"
          placeholder={takesList(item.op) ? 'one, another' : 'value'}
          value={item.text}
          list={list}
          onChange={(text) => change({ ...item, text })}
          onFocus={() => setColumn(item.column)}
        />
      )}
      <Options id={list} values={values} />
    </>
  );
}

export function OrderClause({ item, change, draft }: ClauseProps<Order> & { draft: Draft }): VNode {
  const targets = targetsOf(draft);
  function retarget(key: string): void {
    const { op, column } = targets.find((target) => target.key === key) ?? item;
    change({ ...item, op, column });
  }
  return (
    <>
      <Select
        label="Order by"
        value={keyOf(draft, item)}
        choices={choicesOf(targets.map(({ key }) => key))}
        onChange={retarget}
      />
      <Select
        label="Direction"
        value={item.order ?? 'ascending'}
        choices={DIRECTIONS}
        onChange={(order) => change({ ...item, order })}
      />
    </>
  );
}

export function HavingClause({ item, change, draft }: ClauseProps<Having> & { draft: Draft }): VNode {
  const measures = measuresOf(draft);
  const current = { op: item.calculate_op, column: item.column };
  function retarget(key: string): void {
    const { op, column } = measures.find((measure) => measure.key === key) ?? current;
    change({ ...item, calculate_op: op, column });
  }
  return (
    <>
      <Select
        label="Having"
        value={keyOf(draft, current)}
        choices={choicesOf(measures.map(({ key }) => key))}
        onChange={retarget}
      />
      <Select
        label="Comparison"
        value={item.op ?? ''}
        choices={choicesOf(COMPARISON_OPS)}
        onChange={(op) => change({ ...item, op })}
      />
      <NumberInput
        label="Threshold"
        value={item.value}
        required
        onChange={(value) => change({ ...item, value: value ?? 0 })}
      />
    </>
  );
}
