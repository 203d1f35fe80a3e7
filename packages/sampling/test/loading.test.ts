import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkRules, formatProblem, SettingsError } from '@waggle/sampling';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runScript, sharedPath } from 'waggle-testkit';
import { parseDuration } from '../src/settings/duration.js';
import { byRules, deterministic, harness, rulesOf, tempFile } from './harness.js';

const GOOD = `RulesVersion: 2
Samplers:
  __default__:
    RulesBasedSampler:
      Rules:
        - Name: échecs
          SampleRate: 1
          Scope: span
          Conditions:
            - Field: status
              Operator: '>='
              Value: 500
              Datatype: int
        - Name: rest
          Sampler:
            EMADynamicSampler:
              GoalSampleRate: 10_000
              AdjustmentInterval: 1m30s
              FieldList: [route]
`;
const messages = (rules) => checkRules(rules).map(({ severity, message }) => `${severity}: ${message}`);

const samples = sharedPath('samples/refinery');
describe.skipIf(!samples)('real rules files', () => {
  test('each loads unchanged, and decides under every name', () => {
    const files = readdirSync(samples);
    expect(files.length).toBeGreaterThanOrEqual(6);
    for (const file of files) {
      const { sampler, root, warnings } = harness(join(samples, file));
      const names = Object.keys(sampler.rules.definition.Samplers);
      for (const samplerName of names) root(samplerName, {}, { samplerName });
      sampler.flush();
      const { traces } = sampler.details();
      expect(traces.kept + traces.dropped).toBe(names.length);
      expect(warnings, file).toHaveLength(file.startsWith('hpsf') ? 3 : 0);
    }
  });

  test.each([
    ['hatchet.yaml', '', { 'http.response.status_code': '503' }, 'rules/trace/Keep 500 status codes', 1],
    [
      'hatchet.yaml',
      '',
      { 'http.route': '/healthz/1', 'http.status_code': 200 },
      'rules/span/drop healthchecks',
      0,
    ],
    ['hatchet.yaml', '', { duration_ms: 5000.5 }, 'rules/span/Keep long duration traces', 1],
    [
      'hatchet.yaml',
      '',
      { status_code: 0 },
      'rules/trace/Dynamically Sample Non-HTTP Request:emadynamic',
      1000,
    ],
    ['hatchet.yaml', '', {}, 'rules/trace/Catchall rule:emathroughput', 10],
    ['hpsf-comprehensive.yaml', '', { error: true }, 'deterministic/chance', 50],
    ['instantdb-2024.yaml', 'prod', { op: ':set-presence' }, 'rules/trace/set-presence = 1/100', 100],
    ['instantdb-2025.yaml', 'prod', { error: 'x' }, 'rules/trace/keep errors', 1],
    ['instantdb-2025.yaml', 'dev', { error: 'x' }, 'deterministic/always', 1],
    ['refinery-smoke.yaml', 'TheNewWorld', {}, 'totalthroughput', 1],
    [
      'rules_complete.yaml',
      'env4',
      { 'service.name': 'users' },
      'rules/span/sample traces originating from the users service',
      5,
    ],
  ])('%s under %j decides %j', (file, samplerName, fields, reason, rate) => {
    const { sampler, root, kept } = harness(join(samples, file), { dryRun: true });
    root('t', fields, { samplerName });
    sampler.flush();
    expect(kept[0].fields).toMatchObject({ 'meta.refinery.reason': reason, 'meta.dryrun.sample_rate': rate });
  });
});

describe('errors', () => {
  test.each([
    ['Samplers:', 'Sampler:', 2, 'unknown key "Sampler"; did you mean "Samplers"?'],
    ['RulesVersion: 2', 'RulesVersion: 1', 1, 'RulesVersion must be 2, not 1'],
    ['__default__', 'default', 3, 'Samplers has no default; did you mean "__default__"?'],
    ['__default__', 'prod', 2, 'Samplers needs __default__'],
    [
      'RulesBasedSampler',
      'RuleBasedSampler',
      4,
      'unknown sampler type "RuleBasedSampler"; did you mean "RulesBasedSampler"?',
    ],
    ['SampleRate: 1\n', 'sample_rate: 1\n', 7, 'unknown key "sample_rate"; did you mean "SampleRate"?'],
    ['SampleRate: 1\n', 'SampleRate: 0.1\n', 7, 'SampleRate must be a whole number of 0 or more, not 0.1'],
    ['Scope: span', 'Scope: spans', 8, 'unknown Scope "spans"; did you mean "span"?'],
    ['Conditions', 'Condtions', 9, 'did you mean "Conditions"?'],
    ['Field: status', 'Feild: status', 10, 'did you mean "Field"?'],
    ['Field: status', 'Field: [a, b]', 10, 'did you mean "Fields"?'],
    ['Field: status', "Field: '?.NUM_DESCENDENTS'", 10, 'did you mean "?.NUM_DESCENDANTS"?'],
    ['Datatype: int', 'Fields: [a]', 13, 'Field or Fields, not both'],
    ["'>='", "'=>'", 11, 'unknown Operator "=>"; did you mean ">="?'],
    ["'>='", 'startswith', 11, 'did you mean "starts-with"?'],
    ["'>='", 'resembles', 11, 'expected one of: =, !='],
    ["'>='", '>=', 11, "write it in quotes: '>='"],
    ["'>='", '!=', 11, "write it in quotes: '!='"],
    ["'>='", '>', 11, "YAML needs > in quotes: '>'"],
    ['Value: 500', 'Value: [1, a]', 12, 'must be of one type'],
    ['Value: 500', 'Value: {a: 1}', 12, 'Value must be text, a number'],
    ['Value: 500', 'Value: 500\n              Value: 400', 13, 'keys must be unique'],
    ['Datatype: int', 'Datatype: integer', 13, 'unknown Datatype "integer"; did you mean "int"?'],
    ['EMADynamicSampler', 'RulesBasedSampler', 16, 'unknown sampler type "RulesBasedSampler"'],
    ['GoalSampleRate', 'SampleRate', 17, 'did you mean "GoalSampleRate"?'],
    ['1m30s', '90', 18, 'AdjustmentInterval must be a duration with its unit'],
    ['[route]', '[]', 19, 'FieldList is empty'],
    ['              FieldList: [route]\n', '', 16, 'EMADynamicSampler needs FieldList'],
  ])('%j written as %j', (right, wrong, line, message) => {
    const file = tempFile(GOOD.replace(right, wrong));
    const errors = checkRules(file).filter(({ severity }) => severity === 'error');
    expect(errors).toEqual([
      expect.objectContaining({ file, line, message: expect.stringContaining(message) }),
    ]);
    expect(formatProblem(errors[0])).toContain(`${file}:${line}: error: `);
  });

  test('one pass finds every mistake, and an object has paths in place of lines', () => {
    const rules = byRules([
      { Nmae: 'a', SampleRate: 1 },
      { SampleRate: 1, Scope: 'all' },
    ]);
    expect(() => harness(rules)).toThrow(SettingsError);
    expect(() => harness(rules)).toThrow(/Rules\[0\]\.Nmae: error: .*"Name"\?\n.*Rules\[1\]\.Scope: error/);
  });

  test.each([
    ['', 'the file is empty'],
    [GOOD.replace(' ', '\u00a0'), 'no-break space'],
    [`\`\`\`yaml\n${GOOD}`, 'Markdown fence'],
    ['General:\n  ConfigurationVersion: 2', "Refinery's config.yaml"],
    ['Sampler: DeterministicSampler\nSampleRate: 1', 'version 1 rules'],
    [`${GOOD}---\n${GOOD}`, 'more than one YAML document'],
    [Buffer.from(GOOD, 'latin1'), 'not UTF-8 or UTF-16'],
    ['#'.repeat(2 ** 20 + 1), 'larger than 1 MiB'],
    ['['.repeat(20_000), 'invalid YAML'],
    [
      `a0: &a0 [x]\n${[1, 2, 3, 4, 5, 6, 7, 8].map((n) => `a${n}: &a${n} [${Array(9).fill(`*a${n - 1}`)}]`).join('\n')}`,
      'alias',
    ],
  ])('an unusable file, case %#', (content, message) => {
    expect(messages(tempFile(content))).toEqual([expect.stringContaining(message)]);
  });

  test('reading stops at 50 errors', () => {
    expect(checkRules(tempFile(Array.from({ length: 2000 }, (_, n) => `k${n}: 1`).join('\n')))).toHaveLength(
      50,
    );
  });

  test('a missing file, and a pattern too large to be quick', () => {
    expect(messages('/no/such/rules.yaml')[0]).toMatch(/cannot read the file.*ENOENT/);
    const Conditions = [{ Field: 'a', Operator: 'matches', Value: '[ab]{1000}'.repeat(6) }];
    expect(messages(byRules([{ Drop: true, Conditions }]))).toEqual([
      expect.stringMatching(/^error: .*too large/),
    ]);
  });

  test('whatever stands anywhere in the rules, they are refused cleanly or they work', () => {
    const base = harness(tempFile(GOOD)).sampler.rules.definition;
    fc.assert(
      fc.property(
        fc.array(fc.nat(), { minLength: 1, maxLength: 9 }),
        fc.jsonValue({ maxDepth: 2 }),
        (steps, value) => {
          const rules = structuredClone(base);
          let holder = rules;
          for (const [at, step] of steps.entries()) {
            const keys = Object.keys(holder);
            const key = keys[step % keys.length];
            if (at < steps.length - 1 && typeof holder[key] === 'object') holder = holder[key];
            else {
              holder[key] = value;
              break;
            }
          }
          if (checkRules(rules).some(({ severity }) => severity === 'error')) return;
          const { sampler, root } = harness(rules, { maxBytes: 65_536 });
          root('t', { status: 500 });
          sampler.flush();
          expect(sampler.details().bySampler).not.toHaveProperty('error');
        },
      ),
      { seed: 6, numRuns: 1500 },
    );
  });
});

describe('warnings', () => {
  const on = (Operator, Value, more = {}) => ({ Field: 'a', Operator, Value, ...more });
  const rule = (Conditions, more = {}) => ({ Name: 'r', SampleRate: 1, Conditions, ...more });
  const span = { Scope: 'span' };

  test.each([
    [[{ Name: 'r' }], 'drops every trace that it matches'],
    [[{ Name: 'r', SampleRate: 0, Drop: false }], 'drops every trace that it matches'],
    [[rule([], { Drop: true })], 'SampleRate is ignored'],
    [[rule([]), rule([on('exists')])], 'has no conditions and takes every trace'],
    [[rule([on('exists')]), rule([on('exists'), on('>', 1)], span)], 'takes its traces'],
    [[rule([{ Operator: 'has-root-span', Value: true }], span)], 'never true with Scope: span'],
    [[rule([on('matches', '(?=a)')])], 'not valid RE2'],
    [[rule([on('>', '5xx', { Datatype: 'int' })])], '"5xx" is not of Datatype int'],
    [[rule([on('>', true, { Datatype: 'bool' })])], 'bool works only with = and !='],
    [[rule([on('=', [1, 2])])], 'use "in"'],
    [[rule([on('in', [])])], 'the list is empty'],
    [[rule([on('=')])], 'has no Value'],
    [[rule([on('exists', false)])], 'exists ignores Value'],
    [[rule([on('>', '500')])], 'letter by letter'],
    [[rule([on('>=', 500, { Field: 'root.response.status_code' })])], 'add Datatype: int'],
    [[rule([on('does-not-contain', 'x')])], 'matches almost every trace'],
    [[rule([{ Fields: ['?.NUM_DESCENDANTS'], Operator: '>', Value: 1 }])], 'not in Fields'],
    [[rule([on('>', 10), on('<', 5)], span)], 'no value of "a" meets all'],
    [[rule([on('=', 'x', { Field: 'root.a' }), on('=', 'y', { Field: 'root.a' })])], 'no value of "root.a"'],
    [
      [rule([{ Operator: 'has-root-span', Value: false }, on('=', 1, { Field: 'root.a' })])],
      'both present and absent',
    ],
    [[], 'has no Rules'],
  ])('%j', (rules, message) => {
    expect(messages(byRules(rules))).toEqual([expect.stringContaining(message)]);
    expect(harness(byRules(rules)).warnings).toEqual([expect.stringContaining(': warning: ')]);
  });

  test.each([
    [[rule([on('>', 10), on('<', 5)])]],
    [[rule([on('>', 0.1), on('<', 0.2)], span)]],
    [[rule([on('exists'), on('not-in', ['x'])], span)]],
    [[rule([on('=', 5, { Datatype: 'int' }), on('>', 5)], span)]],
    [[rule([on('>', 1), on('<', 9)], span), rule([on('>', 1), on('<', 9)])]],
  ])('none for %j', (rules) => expect(messages(byRules(rules))).toEqual([]));
});

test('a file reads the same however it was saved', () => {
  const definition = (content) => harness(tempFile(content)).sampler.rules.definition;
  const clean = definition(GOOD);
  const utf16 = Buffer.from(`\ufeff${GOOD}`, 'utf16le');
  const endings = ['\r\n', '\r'].map((ending) => GOOD.replaceAll('\n', ending));
  for (const content of [
    `\ufeff${GOOD}`,
    ...endings,
    utf16,
    utf16.subarray(2),
    Buffer.from(utf16).swap16(),
    JSON.stringify(clean),
  ]) {
    expect(definition(content)).toEqual(clean);
  }
  expect(JSON.stringify(clean)).toContain('"GoalSampleRate":10000');
});

test('anchors and merge keys work', () => {
  const text =
    'RulesVersion: 2\nSamplers:\n  __default__: &d\n    DeterministicSampler: {SampleRate: 3}\n  b:\n    <<: *d\n';
  expect(harness(tempFile(text)).sampler.rules.definition).toEqual(
    rulesOf(deterministic(3), { b: deterministic(3) }),
  );
});

test('durations are read as Go writes them', () => {
  fc.assert(
    fc.property(fc.nat(99), fc.nat(59), fc.nat(59), fc.nat(999), (h, m, s, ms) => {
      expect(parseDuration(`${h}h${m}m${s}s${ms}ms`)).toBe(((h * 60 + m) * 60 + s) * 1000 + ms);
    }),
    { seed: 6 },
  );
  expect(['1.5s', '500us', '', '5', '1d', '-1s', '1s '].map(parseDuration)).toEqual([
    1500,
    0.5,
    ...Array(5).fill(undefined),
  ]);
});

test('rules given as an object load no library, and waiting traces do not hold the process', async () => {
  const { stdout, code } = await runScript(
    `const { TailSampler } = require('@waggle/sampling');
    new TailSampler({ rules: ${JSON.stringify(rulesOf(deterministic(1)))}, onKeep() {} });
    console.log(Object.keys(require.cache).filter((file) => file.includes('node_modules')).length);
    const sampler = new TailSampler({ rules: ${JSON.stringify(tempFile(GOOD))}, traceTimeoutMs: 1e9, onKeep() {} });
    sampler.add({ fields: { traceId: 't', parentId: 'p' } });`,
    { cwd: join(__dirname, '..') },
  );
  expect({ stdout, code }).toEqual({ stdout: '0\n', code: 0 });
});
