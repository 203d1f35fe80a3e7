/** What every copy of this package in one process shares. */
interface ProcessState {
  warned: Set<string>;
  runOutsideTrace: <T>(fn: () => T) => T;
  flushersBySignal: Map<string, Set<() => Promise<void>>>;
}

const STATE = Symbol.for('waggle.transport.v1');
const host = globalThis as { [STATE]?: ProcessState };
host[STATE] ??= { warned: new Set(), runOutsideTrace: (fn) => fn(), flushersBySignal: new Map() };

export const processState: ProcessState = host[STATE];

/** Sets the function inside which every timer and request of the transport starts. */
export function setSendContext(run: <T>(fn: () => T) => T): void {
  processState.runOutsideTrace = run;
}
