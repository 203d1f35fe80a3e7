import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clearTraceFunction, countCalls, createTracer, setTraceFunction } from '@waggle/probes';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { runNode, runScript } from 'waggle-testkit';

afterEach(clearTraceFunction);

function listen() {
  const probes = [];
  setTraceFunction((probe) => probes.push(probe));
  return probes;
}

const newClass = () =>
  class Store {
    tracer;
    constructor(options?) {
      this.tracer = createTracer(this, options);
    }
    get(...args) {
      this.tracer.trace(...args);
    }
    put(...args) {
      this.tracer.trace(...args);
    }
  };

test('objects made while nothing listens share one disabled tracer, for good', () => {
  const Store = newClass();
  const [first, second] = [new Store({ props: { a: 1 } }), new Store()];
  const probes = listen();
  first.get();
  first.tracer.setParent(second.tracer);
  expect(probes).toEqual([]);
  expect(first.tracer).toBe(second.tracer);
  expect({ ...first.tracer }).toEqual({
    enabled: false,
    objectId: null,
    className: null,
    props: null,
    ctx: null,
  });
});

test('a probe tells of its object, parent and caller', () => {
  const probes = listen();
  const Store = newClass();
  const parent = new Store({ props: { role: 'parent' } });
  const child = new Store({ parent: parent.tracer, props: { role: 'child' } });
  const props = { key: 1 };
  child.get(props);
  props.key = 2;

  expect(probes).toMatchObject([
    {
      id: null,
      object: { className: 'Store', id: 2, props: { role: 'child' } },
      parentObject: { className: 'Store', id: 1, props: { role: 'parent' } },
      caller: { functionName: 'get', filename: __filename, props: { key: 1 } },
    },
  ]);
  expect(probes[0].object.ctx).toBe(child);
  expect(probes[0].parentObject.ctx).toBe(parent);
  expect(child.tracer).toMatchObject({
    enabled: true,
    objectId: 2,
    className: 'Store',
    props: { role: 'child' },
  });
  expect(new (newClass())().tracer.objectId).toBe(1);
});

test('setParent changes and removes the parent', () => {
  const Store = newClass();
  const disabled = new Store();
  const probes = listen();
  const [parent, child] = [new Store(), new Store()];
  for (const tracer of [parent.tracer, null, disabled.tracer]) {
    child.tracer.setParent(tracer);
    child.get();
  }
  expect(probes.map(({ parentObject }) => parentObject?.id ?? null)).toEqual([1, null, null]);
});

test('an id caches the location for its class, but not the props', () => {
  const probes = listen();
  const Store = newClass();
  new Store().get('read', { n: 1 });
  new Store().put('read', { n: 2 });
  new Store().put('write');
  new (newClass())().put('read');
  expect(probes.map(({ id, caller }) => [id, caller.functionName, caller.props])).toEqual([
    ['read', 'get', { n: 1 }],
    ['read', 'get', { n: 2 }],
    ['write', 'put', undefined],
    ['read', 'put', undefined],
  ]);
});

test('the trace function is replaced, and cleared', () => {
  const replaced = listen();
  const probes = listen();
  const store = new (newClass())();
  store.get();
  clearTraceFunction();
  store.get();
  expect([replaced.length, probes.length, createTracer({}).enabled]).toEqual([0, 1, false]);
});

test('the owner can still be serialised and proxied, and a listener may use it', () => {
  const limit = Error.stackTraceLimit;
  let calls = 0;
  setTraceFunction(({ object }) => ++calls && object.ctx.get());
  const store = new (newClass())();
  new Proxy(store.tracer, {}).trace();
  expect([calls, Error.stackTraceLimit]).toEqual([1, limit]);
  expect(JSON.stringify(store)).toContain('"objectId":1');
});

test('a listener that throws is warned of once, and harms neither the caller nor other listeners', async () => {
  const { stdout, stderr, code } = await runScript(
    `const { createTracer, setTraceFunction, countCalls } = require('@waggle/probes');
     setTraceFunction(() => { throw new Error('broken listener'); });
     const tracer = createTracer(Object.create(null));
     tracer.trace();
     const counters = countCalls();
     tracer.trace();
     console.log(counters.metrics());`,
    { cwd: __dirname },
  );
  expect([code, stderr.match(/broken listener/g).length]).toEqual([0, 1]);
  expect(stdout).toContain('{class="Object",method="<anonymous>"} 1');
});

test.each(['cjs', 'mjs'])(
  'locations are exact in an oddly named .%s file, with a second copy',
  async (extension) => {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'probes (é) ')));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    cpSync(join(__dirname, '../dist'), join(folder, 'copy'), { recursive: true });
    const load = (names, path) =>
      extension === 'mjs' ? `import { ${names} } from ${path};` : `const { ${names} } = require(${path});`;
    const file = join(folder, `app.${extension}`);
    const lines = [
      load('createTracer', '"./copy/index.js"'),
      load('setTraceFunction', JSON.stringify(join(__dirname, '../dist/index.js'))),
      'setTraceFunction(({ caller }) => console.log(JSON.stringify(Object.values(caller).slice(0, 4))));',
      'class Base { inherited() {',
      '  t.trace(); } }',
      'class Child extends Base { constructor() { super();',
      '  t.trace(); } get size() {',
      '  t.trace(); } }',
      'const t = createTracer({}), child = new Child(); child.size; child.inherited(); [1].map(() => {',
      '  t.trace(); });',
    ];
    writeFileSync(file, lines.join('\n'));
    const { stdout, stderr } = await runNode([file], { cwd: folder });
    expect(JSON.parse(`[${stdout.trim().split('\n')}]`), stderr).toEqual([
      ['new Child', file, 7, 5],
      ['get size', file, 8, 5],
      ['inherited', file, 5, 5],
      ['<anonymous>', file, 10, 5],
    ]);
  },
);

describe('counters', () => {
  function count() {
    const counters = countCalls();
    onTestFinished(counters.stop);
    return counters;
  }
  const named = (name) =>
    createTracer({ constructor: Object.defineProperty(() => {}, 'name', { value: name }) });

  test('count by class and method, beside a trace function', () => {
    const counters = count();
    const store = new (newClass())();
    store.get();
    const probes = listen();
    store.get();
    store.put('id');
    named('a"b\\c\nd').trace();
    counters.stop();
    store.get();

    expect(probes).toHaveLength(4);
    expect(counters.metrics().split('\n')).toEqual([
      '# HELP waggle_probe_calls_total Calls of class probes.',
      '# TYPE waggle_probe_calls_total counter',
      'waggle_probe_calls_total{class="Store",method="get"} 2',
      'waggle_probe_calls_total{class="Store",method="put"} 1',
      'waggle_probe_calls_total{class="a\\"b\\\\c\\nd",method="<anonymous>"} 1',
      '',
    ]);
  });

  test('put what is past 10,000 series into one', () => {
    const counters = count();
    for (let index = 0; index < 10_005; index++) named(`C${index}`).trace();
    expect(counters.metrics().match(/\{class/g)).toHaveLength(10_001);
    expect(counters.metrics()).toContain('{class="(other)",method="(other)"} 5\n');
  });
});
