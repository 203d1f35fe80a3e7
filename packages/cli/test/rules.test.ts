import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { runNode } from 'waggle-testkit';

const cwd = mkdtempSync(join(tmpdir(), 'waggle-rules-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const RULES = `RulesVersion: 2
Samplers:
  __default__:
    RulesBasedSampler:
      Rules:
        - {Name: errors, SampleRate: 1, Conditions: [{Field: error, Operator: exists}]}
        - {Name: slow, SampleRate: 1, Conditions: [{Field: duration_sm, Operator: '>', Value: 100}]}
        - {Name: 5xx, SampleRate: 1, Conditions: [{Field: status, Operator: '>=', Value: 500}]}
        - {Name: timeouts, SampleRate: 1, Conditions: [{Field: error, Operator: contains, Value: timeout}]}
        - {Name: health, Drop: true, Conditions: [{Field: root.route, Operator: '=', Value: /health}]}
  busy:
    TotalThroughputSampler: {GoalThroughputPerSec: 1, ClearFrequency: 10s, FieldList: [route, rout]}
`;
const span = (id, fields) => ({ 'trace.trace_id': id, duration_ms: 5, ...fields });
const jsonLines = (values) => values.map((value) => JSON.stringify(value)).join('\n');
const FILES = {
  'rules.yaml': RULES,
  'typo.yaml': RULES.replace('exists', 'exist'),
  'odd.yaml': RULES.replace('Name: errors', 'Name: 错误'),
  'odd.jsonl': jsonLines([span('\x9b2J\u202e', { error: true })]),
  'omits.yaml': RULES.replace('Drop: true, ', ''),
  'events.jsonl': jsonLines([
    span('a\u001b[2J', { 'trace.parent_id': 'p', error: 'timeout' }),
    { time: '2026-01-01T00:00:00Z', data: span('a\u001b[2J', { route: '/pay', status: '500' }) },
    [{ data: span('b', { route: '/health' }) }, { data: span('c', { 'trace.parent_id': 'p' }) }],
    { deploy: true },
  ]),
  // Ten traces a second for 110 seconds, in reverse order.
  'busy.jsonl': jsonLines(
    Array.from({ length: 1100 }, (_, at) => ({
      time: 1.8e9 - at / 10,
      data: span(`t${at}`, { route: '/' }),
    })),
  ),
  'untraced.jsonl': '{"a":1}',
  'numbers.jsonl': '{"a":1}\n7',
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);

const rules = (...args) => runNode([join(__dirname, '../bin/waggle.js'), 'rules', ...args], { cwd });

describe('waggle rules check', () => {
  test('passes a good file, and names the line of a mistake', async () => {
    expect(await rules('check', 'rules.yaml')).toMatchObject({
      code: 0,
      stdout: 'rules.yaml: valid\n',
      stderr: '',
    });
    expect(await rules('check', 'typo.yaml', 'rules.yaml')).toMatchObject({
      code: 1,
      stdout: 'typo.yaml: not valid, 1 error\nrules.yaml: valid\n',
      stderr: 'typo.yaml:6: error: unknown Operator "exist"; did you mean "exists"?\n',
    });
  });

  test('fails on a warning only with --strict', async () => {
    const { code, stderr } = await rules('check', 'omits.yaml');
    expect([code, stderr]).toEqual([
      0,
      expect.stringMatching(/^omits.yaml:10: warning: .*drops every trace/),
    ]);
    expect((await rules('check', '--strict', 'omits.yaml')).code).toBe(1);
  });
});

describe('waggle rules try', () => {
  test('shows what each rule keeps, why each trace went as it did, and why a rule took nothing', async () => {
    const { stdout, code } = await rules('try', 'rules.yaml', 'events.jsonl', '--traces');
    expect(code).toBe(0);
    expect(stdout).toBe(`b dropped: rules/trace/health (root.route is "/health")
c kept: no rule matched (no root)
a\\u001b[2J kept: rules/trace/errors (error is "timeout")

Sampler __default__
Rule             Line  Action  Traces  Kept  Events  Kept
errors              6  keep         1     1       2     2
slow                7  keep         0     0       0     0
5xx                 8  keep         0     0       0     0
timeouts            9  keep         0     0       0     0
health             10  drop         1     0       1     0
no rule matched        keep         1     1       1     1
Total                               3     2       4     3

slow took nothing: no event has "duration_sm"; did you mean "duration_ms"?
5xx took nothing: nothing meets status >= 500: the field holds, for example, "500", which is of another type; set Datatype
timeouts took nothing: earlier rules took every trace that it matches (1)

1 event without a trace id would pass unsampled.
1 trace had no root span.
Not tried: busy. Choose a sampler with --name.
`);
  });

  test('lines up a name in wide characters, and escapes what a terminal would obey in JSON too', async () => {
    const table = await rules('try', 'odd.yaml', 'odd.jsonl');
    expect(table.stdout).toContain('\n错误         6  keep ');
    expect(table.stdout).toContain('\ntimeouts     9  keep ');
    const { stdout } = await rules('try', 'odd.yaml', 'odd.jsonl', '--traces', '--json');
    expect(stdout).toContain('\\u009b2J\\u202e');
  });

  test("runs dynamic samplers by the events' own times", async () => {
    const { stdout } = await rules('try', 'rules.yaml', 'busy.jsonl', '--name', 'busy', '--json');
    const [report] = JSON.parse(stdout).samplers[0].rules;
    // All 100 of the first interval, then about ten in each of the other ten.
    expect(report.tracesKept).toBeGreaterThan(170);
    expect(report.tracesKept).toBeLessThan(235);
    expect(report.notes).toEqual(['FieldList: no event has "rout"; did you mean "route"?']);
  });

  test.each([
    [['typo.yaml', 'events.jsonl'], 'typo.yaml:6: error'],
    [['rules.yaml', 'events.jsonl', '--name', 'prod'], 'no sampler named "prod"'],
    [['rules.yaml', 'untraced.jsonl'], 'no event with a trace.trace_id'],
    [['rules.yaml', 'numbers.jsonl'], 'numbers.jsonl:2: expected an event'],
  ])('refuses %j', async (args, message) => {
    expect(await rules('try', ...args)).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
