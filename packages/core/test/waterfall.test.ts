import { expect, it } from 'vitest';
import { drawWaterfall } from '../dist/delivery/waterfall.js';

function span(id, parent, time, duration) {
  return {
    time,
    fields: {
      name: id,
      service_name: 'svc',
      duration_ms: duration,
      'trace.trace_id': 't',
      'trace.span_id': id,
      'trace.parent_id': parent,
    },
  };
}

it('draws a tree with bars to scale', () => {
  const events = [
    span('late', 'root', 50, 50),
    span('root', undefined, 0, 100),
    span('inner', 'early', 10, 10),
    span('early', 'root', 0, 25),
  ];
  expect(drawWaterfall(events, { columns: 61 }).split('\n')).toEqual([
    'trace t  4 spans  100.0 ms',
    'svc root                       100.0 ms ████████████████████',
    'svc   early                     25.0 ms █████',
    'svc     inner                   10.0 ms   ██',
    'svc   late                      50.0 ms           ██████████',
  ]);
});

it('draws every span of a broken or very deep trace', () => {
  const deep = Array.from({ length: 20_000 }, (_, index) => span(`s${index + 1}`, `s${index}`, index, 1));
  const events = [span('a', 'b', 0, 1), span('b', 'a', 0, Number.NaN), ...deep];
  expect(drawWaterfall(events).split('\n')).toHaveLength(events.length + 1);
});
