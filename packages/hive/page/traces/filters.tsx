import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { ALL_DATASETS, type TracesRequest } from '../../src/page-api.js';
import type { Params } from '../app/links.js';
import { useRemote } from '../app/remote.js';
import { setParams } from '../app/router.js';
import { useShortcuts } from '../app/shortcuts.js';
import { useStatus } from '../app/status.js';
import { type Choices, choicesOf, DatasetSelect, Segments, Select } from '../ui/controls.js';
import { formatDuration, textOf } from '../ui/format.js';
import { useSettled } from '../ui/hooks.js';
import { Icon } from '../ui/icons.js';
import { rangeOfData, TIME_RANGES } from '../ui/ranges.js';

const DURATIONS: Choices = [
  ['', 'Any duration'],
  ...[10, 50, 100, 250, 500, 1000, 5000].map((ms) => [String(ms), `${formatDuration(ms)} or more`] as const),
];
const ORDERS: Choices = [
  ['', 'Newest'],
  ['slowest', 'Slowest'],
];

export function requestOf(params: Params): TracesRequest {
  return {
    dataset: params.dataset || undefined,
    service: params.service || undefined,
    text: params.text?.trim() || undefined,
    errorsOnly: params.errors ? true : undefined,
    minDurationMs: Number(params.min) || undefined,
    order: params.order === 'slowest' ? 'slowest' : undefined,
  };
}

function Search({ text }: { text: string }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState(text);
  const settled = useSettled(typed);
  useEffect(() => {
    if (settled !== text) setParams({ text: settled });
  }, [settled]);
  useEffect(() => {
    if (text !== settled) setTyped(text);
  }, [text]);
  useShortcuts({ '/': () => input.current?.focus() });
  return (
    <input
      ref={input}
      class="grow search"
      type="search"
      aria-label="Search traces"
      placeholder="Search any field, or paste a trace id"
      value={typed}
      onInput={(event) => setTyped(event.currentTarget.value)}
    />
  );
}

export function Filters({ params, listedServices }: { params: Params; listedServices: string[] }): VNode {
  const dataset = params.dataset || ALL_DATASETS;
  const timeRange = rangeOfData(useStatus());
  const stored =
    useRemote('values', { dataset, column: 'service.name', timeRange }, { live: true }).data?.values ?? [];
  const services = [...new Set([...stored.map(textOf), ...listedServices])].filter(Boolean).sort();
  const select = (label: string, name: string, choices: Choices): VNode => (
    <Select
      label={label}
      value={params[name] ?? ''}
      choices={choices}
      onChange={(value) => setParams({ [name]: value })}
    />
  );
  return (
    <search class="row wrap">
      <Search text={params.text ?? ''} />
      <DatasetSelect
        value={dataset}
        onChange={(slug) => setParams({ dataset: slug === ALL_DATASETS ? '' : slug })}
      />
      {select('Service', 'service', [['', 'All services'], ...choicesOf(services)])}
      {select('Time range', 'range', [['', 'Any time'], ...TIME_RANGES])}
      {select('Least duration', 'min', DURATIONS)}
      <button
        type="button"
        class="toggle-bad"
        aria-pressed={Boolean(params.errors)}
        onClick={() => setParams({ errors: params.errors ? '' : '1' })}
      >
        <Icon name="error" /> Errors
      </button>
      <Segments
        label="Order"
        value={params.order ?? ''}
        choices={ORDERS}
        onChange={(order) => setParams({ order })}
      />
    </search>
  );
}
