import type { VNode } from 'preact';
import type { QuerySpec } from '../../src/page-api.js';
import { useRemote } from '../app/remote.js';
import { Field } from '../ui/controls.js';
import { counted, valueLabel } from '../ui/format.js';
import { useSettled } from '../ui/hooks.js';

const NAME = 'expression being tried';
const DAY = 86_400;

interface PreviewProps {
  dataset: string;
  expression: string;
  label?(value: unknown): string;
}

/** Checks an expression as it is typed, and shows what it gives on stored events. */
export function ExpressionPreview({ dataset, expression, label = valueLabel }: PreviewProps): VNode {
  const settled = useSettled(expression.trim(), 400);
  const query: QuerySpec = {
    calculated_fields: [{ name: NAME, expression: settled }],
    breakdowns: [NAME],
    orders: [{ op: 'COUNT', order: 'descending' }],
    limit: 5,
    time_range: DAY,
    granularity: DAY,
  };
  const { data, error, loading } = useRemote('query', settled ? { dataset, query } : undefined);
  const rows = data?.data.results.map((row) => row.data).filter((row) => row.COUNT) ?? [];
  return (
    <div class="preview" role="status" aria-busy={loading}>
      {error && <span class="bad-text">{error.message.replace(/^calculated_fields\S*: /, '')}</span>}
      {data && (
        <span class="muted">
          {rows.length > 0 ? 'In the last 24 hours:' : 'Valid. No events in the last 24 hours.'}
        </span>
      )}
      {rows.map((row, index) => (
        <span key={index} class="badge">
          <bdi>{label(row[NAME])}:</bdi> {counted(Number(row.COUNT), 'event')}
        </span>
      ))}
    </div>
  );
}

interface Props {
  value: string;
  placeholder: string;
  onChange(expression: string): void;
}

export function ExpressionField({ value, placeholder, onChange }: Props): VNode {
  return (
    <Field label="Expression">
      <textarea
        rows={3}
        required
        spellcheck={false}
        placeholder={placeholder}
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </Field>
  );
}
