// Run as a child process: times one case for one library, so that no other has shaped the compiled code.

export type Library = 'waggle' | 'peer';

type Loop = (operations: number) => void;

export interface Case {
  title: string;
  peer: string;
  isOn: boolean;
  prepare(library: Library): Loop;
}

/** Written by every loop and listener, so that the compiler cannot drop their work. */
const sink = { heard: 0, last: undefined as unknown };

function hear(message: unknown): void {
  sink.heard++;
  sink.last = message;
}

function classCase(title: string, isOn: boolean, action: 'create' | 'call' | 'cachedCall'): Case {
  function prepare(library: Library): Loop {
    const { createTracer, setTraceFunction }: typeof import('@waggle/probes') = require(
      library === 'waggle' ? '@waggle/probes' : 'hypertrace',
    );
    if (isOn) setTraceFunction(hear);
    class Store {
      readonly tracer;
      constructor(parent?: Store) {
        this.tracer = createTracer(this, { parent: parent?.tracer, props: { table: 'users' } });
      }
      call(key: number): void {
        this.tracer.trace({ key });
      }
      cachedCall(key: number): void {
        this.tracer.trace('get', { key });
      }
    }
    const store = new Store(new Store());
    return (operations) => {
      if (action === 'create') for (let index = 0; index < operations; index++) sink.last = new Store(store);
      else if (action === 'call') for (let index = 0; index < operations; index++) store.call(index);
      else for (let index = 0; index < operations; index++) store.cachedCall(index);
    };
  }
  return { title, peer: 'hypertrace', isOn, prepare };
}

function transactionCase(isOn: boolean): Case {
  function prepare(library: Library): Loop {
    const transactions: typeof import('@waggle/probes/transactions') = require(
      library === 'waggle' ? '@waggle/probes/transactions' : 'transaction-tracer',
    );
    if (isOn) transactions.onStart(hear).onContinue(hear).onEnd(hear);
    return (operations) => {
      for (let index = 0; index < operations; index++)
        transactions.end(transactions.continue(transactions.start('query'), 'sent'), 'done');
    };
  }
  return { title: '`start`, `continue` and `end`', peer: 'transaction-tracer', isOn, prepare };
}

export const CASES: Case[] = [
  classCase('An object with a tracer', false, 'create'),
  classCase('`trace(props)`', false, 'call'),
  transactionCase(false),
  classCase('An object with a tracer', true, 'create'),
  classCase('`trace(props)`', true, 'call'),
  classCase('`trace(id, props)`', true, 'cachedCall'),
  transactionCase(true),
];

function cpuNanoseconds(loop: Loop, operations: number): number {
  const before = process.cpuUsage();
  // In slices, so that the loop is compiled as a function that is called often, as an app's would be.
  for (let done = 0; done < operations; done += 1000) loop(1000);
  const { user, system } = process.cpuUsage(before);
  return (user + system) * 1000;
}

if (require.main === module) {
  const [index, library, sampleMs] = process.argv.slice(2);
  const { prepare, isOn, title } = CASES[Number(index)] as Case;
  const loop = prepare(library as Library);
  let operations = 1000;
  while (cpuNanoseconds(loop, operations) < Number(sampleMs) * 1e6) operations *= 2;
  const nanoseconds = cpuNanoseconds(loop, operations) / operations;
  const expectsCalls = isOn && !title.startsWith('An object');
  if (expectsCalls ? sink.heard < operations : sink.heard > 0)
    throw new Error(`The listener was called ${sink.heard} times in ${title}`);
  console.log(nanoseconds);
}
