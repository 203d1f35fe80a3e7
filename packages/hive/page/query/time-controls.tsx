import type { VNode } from 'preact';
import { COMPARISON_OFFSETS } from '../../src/page-api.js';
import { rangeSeconds } from '../../src/query/time-window.js';
import { useStatus } from '../app/status.js';
import { type Choices, Select } from '../ui/controls.js';
import { formatDuration } from '../ui/format.js';
import { rangesWith, TIME_RANGES } from '../ui/ranges.js';
import { type Draft, withRange } from './draft.js';

export const QUERY_FORM = 'query-form';
const GRANULARITIES = [1, 5, 10, 30, 60, 300, 900, 3600, 21_600, 86_400];

interface Props {
  draft: Draft;
  onChange(draft: Draft): void;
}

function localText(seconds: number): string {
  const shifted = new Date(seconds * 1000 - new Date(seconds * 1000).getTimezoneOffset() * 60_000);
  return Number.isNaN(shifted.getTime()) ? '' : shifted.toISOString().slice(0, 19);
}

function Instant({
  label,
  seconds,
  onChange,
}: {
  label: string;
  seconds: number;
  onChange(seconds: number): void;
}): VNode {
  function onInput({ currentTarget: { value } }: { currentTarget: HTMLInputElement }): void {
    if (value) onChange(Math.floor(new Date(value).getTime() / 1000));
  }
  return (
    <input
      type="datetime-local"
      form={QUERY_FORM}
      step={1}
      required
      aria-label={label}
      value={localText(seconds)}
      onChange={onInput}
    />
  );
}

export function RangeControls({ draft, onChange, onRun }: Props & { onRun(draft: Draft): void }): VNode {
  const now = Math.ceil(useStatus().clock() / 1000);
  const seconds = rangeSeconds(draft);
  const isFixed = draft.start_time !== undefined || draft.end_time !== undefined;
  const start_time = draft.start_time ?? (draft.end_time ?? now) - seconds;
  const end_time = start_time + seconds;
  const fix = (range: Partial<Draft>): void =>
    onChange(withRange(draft, { start_time, end_time, ...range, filters: [] }));
  return (
    <>
      <Select
        label="Time range"
        value={isFixed ? 'fixed' : String(seconds)}
        choices={[...(isFixed ? TIME_RANGES : rangesWith(seconds)), ['fixed', 'Between…']]}
        onChange={(value) =>
          value === 'fixed' ? fix({}) : onRun(withRange(draft, { time_range: Number(value) }))
        }
      />
      {isFixed && (
        <Instant label="From" seconds={start_time} onChange={(time) => fix({ start_time: time })} />
      )}
      {isFixed && <Instant label="To" seconds={end_time} onChange={(time) => fix({ end_time: time })} />}
    </>
  );
}

export function SeriesControls({ draft, onChange }: Props): VNode {
  const seconds = rangeSeconds(draft);
  const choices = (values: number[], none: string, phrase: (length: string) => string): Choices => [
    ['', none],
    ...values.map((value) => [String(value), phrase(formatDuration(value * 1000))] as const),
  ];
  const steps = GRANULARITIES.filter((step) => step >= seconds / 1000 && step <= seconds / 10);
  const offsets = COMPARISON_OFFSETS.filter((offset) => offset >= seconds);
  return (
    <>
      <Select
        label="Granularity"
        value={String(draft.granularity || '')}
        choices={choices(steps, 'Auto granularity', (length) => `Every ${length}`)}
        onChange={(value) => onChange({ ...draft, granularity: Number(value) || undefined })}
      />
      <Select
        label="Comparison with earlier"
        value={String(draft.compare_time_offset_seconds ?? '')}
        choices={choices(offsets, 'No comparison', (length) => `Against ${length} earlier`)}
        onChange={(value) => onChange({ ...draft, compare_time_offset_seconds: Number(value) || undefined })}
      />
    </>
  );
}
