// docs/queries.md, as plain loops over events in memory. It shares no code with the hive.

const NUMERIC = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function numberOf(value) {
  const number = typeof value === 'string' && NUMERIC.test(value) ? Number(value) : value;
  return Number.isFinite(number) ? number : null;
}

export function fieldOf({ data }, name) {
  const value = Object.hasOwn(data, name) ? data[name] : null;
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : (value ?? null);
}

export function order(a, b) {
  return typeof a === 'string' ? Buffer.compare(Buffer.from(a), Buffer.from(b)) : Math.sign(a - b);
}

const SIGNS = { '=': [0], '!=': [-1, 1], '<': [-1], '<=': [-1, 0], '>': [1], '>=': [0, 1] };
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

function compares(value, op, operand) {
  let pair = [value, String(operand)];
  if (typeof operand === 'number' || typeof value === 'number') pair = [numberOf(value), numberOf(operand)];
  else if (typeof value === 'boolean') pair = [value, { true: true, false: false }[String(operand)] ?? null];
  return !pair.includes(null) && SIGNS[op].includes(order(pair[0], pair[1]));
}

function passes(event, { column, op, value: operand }) {
  const positive = {
    '!=': '=',
    'not-in': 'in',
    'does-not-exist': 'exists',
    'does-not-contain': 'contains',
    'does-not-start-with': 'starts-with',
    'does-not-end-with': 'ends-with',
  }[op];
  if (positive) return !passes(event, { column, op: positive, value: operand });
  const value = fieldOf(event, column);
  if (value === null || op === 'exists') return value !== null;
  if (op === 'in') return operand.some((each) => compares(value, '=', each));
  const method = { contains: 'includes', 'starts-with': 'startsWith', 'ends-with': 'endsWith' }[op];
  return method ? String(value)[method](String(operand)) : compares(value, op, operand);
}

function filtered(events, { filters = [], filter_combination = 'AND' }) {
  if (filters.length === 0) return events;
  return events.filter((event) =>
    filters[filter_combination === 'OR' ? 'some' : 'every']((filter) => passes(event, filter)),
  );
}

function aggregate(events, op, column) {
  const present = column === undefined ? events : events.filter((event) => fieldOf(event, column) !== null);
  if (op === 'COUNT') return sum(present.map((event) => event.samplerate));
  if (op === 'COUNT_DISTINCT') return new Set(present.map((event) => fieldOf(event, column))).size;
  const numbers = present
    .flatMap((event) => Array(event.samplerate).fill(numberOf(fieldOf(event, column))))
    .filter((number) => number !== null)
    .sort((a, b) => a - b);
  if (numbers.length === 0) return null;
  if (op[0] === 'P')
    return numbers[Math.ceil((numbers.length * Number(op.slice(1).padEnd(3, '0'))) / 1000) - 1];
  return { SUM: sum(numbers), AVG: sum(numbers) / numbers.length, MIN: numbers[0], MAX: numbers.at(-1) }[op];
}

function mostOpen(events, from, to) {
  const moments = [from, ...events.map(({ time }) => time).filter((time) => time >= from && time < to)];
  const isOpen = (event, moment) =>
    event.time <= moment && moment < event.time + numberOf(fieldOf(event, 'duration_ms'));
  return Math.max(
    ...moments.map((moment) =>
      sum(events.filter((event) => isOpen(event, moment)).map((event) => event.samplerate)),
    ),
  );
}

export const keyOf = ({ name, op, column }) => name ?? (column === undefined ? op : `${op}(${column})`);

function compareValues(a, b, descending) {
  for (const type of ['number', 'string', 'boolean']) {
    if (typeof a === type && typeof b === type) return order(a, b) * (descending ? -1 : 1);
    if (typeof a === type || typeof b === type) return typeof a === type ? -1 : 1;
  }
  return 0;
}

export function referenceQuery(all, query) {
  const { calculations, breakdowns, orders, havings, limit } = query;
  const [start, end, width] = [query.start_time * 1000, query.end_time * 1000, query.granularity * 1000];
  const buckets = [];
  for (let time = Math.floor(start / width) * width; time < end; time += width) buckets.push(time);
  const within = (events, bucket) => events.filter(({ time }) => time >= bucket && time < bucket + width);

  function calculate(group, calculation, bucket) {
    const { op, column } = calculation;
    const events = filtered(group, calculation);
    if (op === 'CONCURRENCY')
      return bucket === undefined
        ? mostOpen(events, start, end)
        : mostOpen(events, bucket, Math.min(end, bucket + width));
    if (!op.startsWith('RATE_'))
      return aggregate(bucket === undefined ? events : within(events, bucket), op, column);
    const level = (each) => aggregate(within(events, each), op.slice(5), column);
    const levels =
      bucket === undefined
        ? buckets.map(level).filter((each) => each !== null)
        : [level(bucket - width), level(bucket)];
    return levels.length === 0 || levels.includes(null) ? null : levels.at(-1) - levels[0];
  }
  const totals = (events, bucket = undefined) =>
    Object.fromEntries(calculations.map((each) => [keyOf(each), calculate(events, each, bucket)]));
  const labels = (event) => Object.fromEntries(breakdowns.map((name) => [name, fieldOf(event, name)]));

  const events = filtered(
    all.filter(({ time }) => time >= start && time < end),
    query,
  );
  const groups = new Map(breakdowns.length === 0 ? [['{}', []]] : []);
  for (const event of events) {
    const key = JSON.stringify(labels(event));
    groups.set(key, [...(groups.get(key) ?? []), event]);
  }
  const terms = [
    ...(orders.length > 0
      ? orders.map((each) => [each.op ? keyOf(each) : each.column, each.order === 'descending'])
      : [[keyOf(calculations[0]), true]]),
    ...breakdowns.map((name) => [name, false]),
  ];
  const shown = [...groups.values()]
    .map((members) => ({ members, data: { ...labels(members[0]), ...totals(members) } }))
    .filter(({ data }) =>
      havings.every(({ calculate_op, column, op, value }) => {
        const found = data[calculate_op ? keyOf({ name: undefined, op: calculate_op, column }) : column];
        return found !== null && SIGNS[op].includes(order(found, value));
      }),
    )
    .sort(
      (a, b) =>
        terms.map(([key, descending]) => compareValues(a.data[key], b.data[key], descending)).find(Boolean) ??
        0,
    )
    .slice(0, limit);

  function seriesOf(parts, labelled) {
    return buckets.flatMap((bucket) =>
      parts.flatMap((members) => {
        const data = { ...(labelled ? labels(members[0]) : {}), ...totals(members, bucket) };
        const isOpen = calculations.some((each) => each.op === 'CONCURRENCY' && data[keyOf(each)] > 0);
        return within(members, bucket).length > 0 || isOpen
          ? [{ time: new Date(bucket).toISOString().replace('.000', ''), data }]
          : [];
      }),
    );
  }
  return {
    results: shown.map(({ data }) => ({ data })),
    series: seriesOf(
      shown.map(({ members }) => members),
      true,
    ),
    total_by_aggregate: totals(events),
    total_by_aggregate_series: seriesOf([events], false),
    other_by_aggregate: totals(
      events.filter((event) => !shown.some(({ members }) => members.includes(event))),
    ),
  };
}
