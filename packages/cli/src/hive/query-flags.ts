import { readFileSync } from 'node:fs';
import type {
  Calculation,
  CalculationOp,
  ComparisonOp,
  Filter,
  FilterOp,
  Having,
  NamedExpression,
  Order,
  QuerySpec,
  Scalar,
} from '@waggle/hive/internal';
import { encodingOf, isObject } from '../json-lines.js';

export interface QueryFlags {
  spec?: string;
  calc?: string[];
  where?: string[];
  any?: boolean;
  by?: string[];
  order?: string[];
  having?: string[];
  field?: string[];
  limit?: number;
  since?: number;
  start?: number;
  end?: number;
  granularity?: number;
}

const CALL = /^(\w+)\((.*)\)$/s;
const WITHOUT_COLUMN = /^(COUNT|CONCURRENCY)$/i;
const COMPARISON = /\s*(!=|>=|<=|==?|>|<)\s*/;
const WORD_OPERATOR = /\s+((?:does-not-)?(?:starts?-with|ends?-with|contains?|exists?)|(?:not-)?in)(?:\s+|$)/;
const OPERATOR = new RegExp(`${COMPARISON.source}|${WORD_OPERATOR.source}`);
const QUOTED = /^"(?:[^"\\]|\\.)*"/;
const LIST_ITEM = /\s*"(?:[^"\\]|\\.)*"\s*|[^,]+/g;

/** JSON where it is a JSON number, boolean or string; otherwise the text itself. */
function scalarOf(text: string): Scalar {
  try {
    const value = JSON.parse(text);
    // An id such as 1234e567 or 12345678901234567890 only looks like a number.
    if (typeof value === 'number')
      return String(value) === text || /^-?\d{1,15}\.\d+$/.test(text) ? value : text;
    return typeof value === 'object' ? text : value;
  } catch {
    return /^'.*'$/s.test(text) ? text.slice(1, -1) : text;
  }
}

function calculationOf(text: string): Calculation | undefined {
  const [, op, column] = CALL.exec(text) ?? WITHOUT_COLUMN.exec(text) ?? [];
  return op ? { op: op.toUpperCase() as CalculationOp, column: column || undefined } : undefined;
}

function filterOf(text: string): Filter {
  const quoted = QUOTED.exec(text)?.[0] ?? '';
  const match = OPERATOR.exec(text.slice(quoted.length));
  if (!match)
    throw new Error(
      `--where ${text}: expected a column, an operator and a value, such as 'duration_ms > 100'`,
    );
  const column = quoted ? String(scalarOf(quoted)) : text.slice(0, match.index);
  const op = (match[1]?.replace('==', '=') ?? match[2]) as FilterOp;
  const value = text.slice(quoted.length + match.index + match[0].length);
  if (value === '') return { column, op };
  if (op !== 'in' && op !== 'not-in') return { column, op, value: scalarOf(value) };
  return {
    column,
    op,
    value: (value.replace(/^\[(.*)\]$/s, '$1').match(LIST_ITEM) ?? []).map((item) => scalarOf(item.trim())),
  };
}

function orderOf(text: string, breakdowns: string[]): Order {
  const [, target = text, direction = 'asc'] = /^(.*?)\s+(asc|desc)(?:ending)?$/is.exec(text) ?? [];
  const calculation = breakdowns.includes(target) ? undefined : calculationOf(target);
  return {
    ...(calculation ?? { column: target }),
    order: direction.toLowerCase() === 'desc' ? 'descending' : 'ascending',
  };
}

function havingOf(text: string): Having {
  const [, target = '', op = '', value = ''] =
    new RegExp(`^(.+?)${COMPARISON.source}([^\\s()=]+)$`, 's').exec(text) ?? [];
  if (!op || !Number.isFinite(Number(value)))
    throw new Error(`--having ${text}: expected a comparison such as 'COUNT > 10'`);
  const { op: calculate_op, column } = calculationOf(target) ?? { column: target };
  return { calculate_op, column, op: op.replace('==', '=') as ComparisonOp, value: Number(value) };
}

function fieldOf(text: string): NamedExpression {
  const [, name, expression] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!name || !expression) throw new Error(`--field ${text}: expected NAME=EXPRESSION`);
  return { name: name.trim(), expression };
}

function readSpec(source: string): QuerySpec {
  const inline = source.trimStart().startsWith('{');
  const bytes = inline ? undefined : readFileSync(source === '-' ? 0 : source);
  try {
    const text = bytes ? new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes) : source;
    const spec = JSON.parse(text.trim());
    if (!isObject(spec)) throw new Error('it is not an object');
    return spec;
  } catch (error) {
    throw new Error(
      `${inline ? '--spec' : source}: expected a query as JSON, in UTF-8 or UTF-16 (${(error as Error).message})`,
    );
  }
}

function timesOf({ since, start, end }: QueryFlags): QuerySpec {
  if (since === undefined && start === undefined && end === undefined) return {};
  const untilNow = start !== undefined && since === undefined;
  return {
    time_range: since,
    start_time: start,
    end_time: end ?? (untilNow ? Math.floor(Date.now() / 1000) + 1 : undefined),
  };
}

/** A flag replaces the same part of `--spec`. The server checks the whole. */
export function specOf(flags: QueryFlags): QuerySpec {
  const base = flags.spec === undefined ? {} : readSpec(flags.spec);
  const given: QuerySpec = {
    calculations: flags.calc?.map((text) => {
      const calculation = calculationOf(text.trim());
      if (!calculation)
        throw new Error(`--calc ${text}: expected COUNT, or a calculation such as 'P99(duration_ms)'`);
      return calculation;
    }),
    filters: flags.where?.map((text) => filterOf(text.trim())),
    filter_combination: flags.any ? 'OR' : undefined,
    breakdowns: flags.by,
    orders: flags.order?.map((text) => orderOf(text.trim(), flags.by ?? base.breakdowns ?? [])),
    havings: flags.having?.map((text) => havingOf(text.trim())),
    calculated_fields: flags.field?.map(fieldOf),
    limit: flags.limit,
    granularity: flags.granularity,
  };
  return {
    ...base,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
    ...timesOf(flags),
  };
}
