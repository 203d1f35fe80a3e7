import type { ChildProcess } from 'node:child_process';
import { type Fields, type Kit, maskUrl, type Operation } from '@waggle/core/kit';
import { argumentFields, type ChildProcessOptions, type Launch, programOf } from './command.js';

const spans = new WeakMap<ChildProcess, ProcessSpan>();

// `execFile` passes on these options, set or not, and never `stdio`.
const EXEC_FILE_OPTIONS = ['gid', 'uid', 'shell', 'signal', 'env'];

function isFromExecFile(launch: Launch): boolean {
  return !('stdio' in launch) && EXEC_FILE_OPTIONS.every((option) => option in launch);
}

/** One child process, from its launch to its end. */
export class ProcessSpan {
  /** The callback of `execFile` gets an error that the events do not show, so it ends the span itself. */
  endsInCallback = false;
  readonly #lastEvent: string;

  constructor(
    private readonly operation: Operation,
    private readonly child: ChildProcess,
    private readonly launch: Launch,
    private readonly kit: Kit<ChildProcessOptions>,
  ) {
    // `execFile` waits for all of the output. Asked now, as Node goes on to add `stdio` to the launch.
    this.#lastEvent = isFromExecFile(launch) ? 'close' : 'exit';
  }

  static of(child: ChildProcess): ProcessSpan | undefined {
    return spans.get(child);
  }

  observe(event: string | symbol, subject: unknown): void {
    if (this.endsInCallback) return;
    if (event === this.#lastEvent) this.end();
    // Any other error is a failure to signal or message a process that runs on.
    else if (event === 'error' && (!this.#hasStarted || (subject as Error)?.name === 'AbortError'))
      this.end(subject);
  }

  end(error?: unknown): void {
    if (error)
      this.operation.fail(error, () => ({ ...this.#fields(), ...this.#safeErrorFields(error as Error) }));
    else this.operation.end(() => ({ ...this.#fields(), ...this.#exitErrorFields() }));
  }

  get #hasStarted(): boolean {
    return this.child.pid !== undefined;
  }

  get #program(): string {
    return programOf(this.launch, this.#hasStarted);
  }

  #fields(): Fields {
    const { exitCode, signalCode } = this.child;
    const fields: Fields = { 'exec.file': this.#program, 'exec.shell': Boolean(this.launch.shell) };
    if (this.#hasStarted && exitCode !== null) fields['exec.exit_code'] = exitCode;
    if (signalCode) fields['exec.signal'] = signalCode;
    return this.kit.options.includeArguments ? { ...fields, ...argumentFields(this.launch) } : fields;
  }

  #exitErrorFields(): Fields | undefined {
    const { exitCode, signalCode } = this.child;
    if (!exitCode && !signalCode) return undefined;
    const outcome = signalCode ? `was ended by ${signalCode}` : `exited with code ${exitCode}`;
    return { error: `${this.#program} ${outcome}`, 'error.type': 'Error' };
  }

  /** Node's message has the command line, and the child's standard error, which may repeat it. */
  #safeErrorFields({ name, message, stack, code }: NodeJS.ErrnoException): Fields | undefined {
    if (this.kit.options.includeArguments)
      return { error: maskUrl(message), 'error.stack': stack && maskUrl(stack) };
    let safeMessage: unknown;
    if (!this.#hasStarted) safeMessage = `spawn ${this.#program} ${code}`;
    else if (message.startsWith('Command failed'))
      safeMessage = this.#exitErrorFields()?.error ?? 'Command failed';
    else return undefined;
    const frames = stack?.replace(message, '').match(/^ {4}at .*/gm) ?? [];
    return { error: safeMessage, 'error.stack': [`${name}: ${safeMessage}`, ...frames].join('\n') };
  }
}

/** Every asynchronous form ends up in this method, even one that the app took hold of before the SDK was configured. */
export function traceProcesses(childPrototype: object, kit: Kit<ChildProcessOptions>): void {
  kit.wrap(childPrototype, 'spawn', (spawn) => {
    return function tracedSpawn(this: ChildProcess, ...args: [Launch]): unknown {
      const [launch] = args;
      if (!kit.isTracing || typeof launch?.file !== 'string') return spawn.apply(this, args);
      // As in Beeline, `exec` goes by the name of the function that it calls.
      const name = isFromExecFile(launch) ? 'execFile' : 'spawn';
      const operation = kit.start({ name, rollup: name, kind: 'internal' });
      if (!operation) return spawn.apply(this, args);

      const span = new ProcessSpan(operation, this, launch, kit);
      spans.set(this, span);
      kit.follow(this, (event, [subject]) => span.observe(event, subject));
      try {
        return spawn.apply(this, args);
      } catch (error) {
        span.end(error);
        throw error;
      }
    };
  });
}
