import { type Receiver, startReceiver } from './receiver.js';

type Fields = Record<string, unknown>;

interface Sdk {
  (options: object): unknown;
  flush(): Promise<void>;
  _resetForTesting(): void;
}

interface Hooks {
  beforeAll(fn: () => unknown): void;
  beforeEach(fn: () => unknown): void;
  afterAll(fn: () => unknown): void;
}

export interface Harness {
  receiver: Receiver;
  /** Configures afresh, with these options on top of the file's. */
  configure(options?: object): void;
  /** Waits until at least `count` events have been sent, and returns all that arrived. */
  spans(count?: number): Promise<Fields[]>;
}

/** Runs the SDK in the test's own process, configured anew for each test to send to a loopback receiver. */
export function useSdk(sdk: Sdk, hooks: Hooks, defaults: object = {}): Harness {
  const harness = {
    configure(options = {}) {
      sdk._resetForTesting();
      sdk({
        apiHost: harness.receiver.url,
        serviceName: 'test',
        batchTimeTrigger: 5,
        ...defaults,
        ...options,
      });
    },
    async spans(count = 0) {
      await harness.receiver.waitForSpans(count);
      await sdk.flush();
      return harness.receiver.spans;
    },
  } as Harness;
  hooks.beforeAll(async () => {
    harness.receiver = await startReceiver();
  });
  hooks.beforeEach(async () => {
    await sdk.flush();
    harness.receiver.reset();
    harness.configure();
  });
  hooks.afterAll(async () => {
    await sdk.flush();
    await harness.receiver.close();
  });
  return harness;
}

/** The only span with this name. */
export function named(spans: Fields[], name: string): Fields {
  const [span, ...others] = spans.filter((each) => each.name === name);
  if (span && others.length === 0) return span;
  throw new Error(`Expected one span named ${name} among: ${spans.map((each) => each.name).join(', ')}`);
}

/** Each span as the path of names from its root, sorted: `['root', 'root > child']`. */
export function lineage(spans: Fields[], label: (span: Fields) => unknown = (span) => span.name): string[] {
  const byId = new Map(spans.map((span) => [span['trace.span_id'], span]));
  function pathOf(span: Fields): string {
    const parentId = span['trace.parent_id'];
    if (parentId === undefined) return String(label(span));
    const parent = byId.get(parentId);
    const isInTrace = parent && parent['trace.trace_id'] === span['trace.trace_id'];
    return `${isInTrace ? pathOf(parent) : '?'} > ${label(span)}`;
  }
  return spans.map(pathOf).sort();
}
