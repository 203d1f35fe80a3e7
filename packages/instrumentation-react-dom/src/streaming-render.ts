import { EventEmitter } from 'node:events';
import type { AnyFunction, Kit, Operation } from '@waggle/core/kit';

type CallbackName = 'onError' | 'onShellReady' | 'onShellError' | 'onAllReady';

export type StreamOptions = Partial<Record<CallbackName, AnyFunction>>;

export interface PipeableStream {
  pipe: AnyFunction;
  abort: AnyFunction;
}

/** A render that goes on after its call. It ends when all is rendered, however slowly the client reads. */
export class StreamingRender {
  readonly #startedAt = performance.now();
  #hasShell = false;
  #firstError: { error: unknown } | undefined;

  constructor(
    private readonly operation: Operation,
    private readonly kit: Kit,
  ) {}

  noteShell(): void {
    this.#hasShell = true;
    this.operation.add(() => ({ 'react.shell_ms': performance.now() - this.#startedAt }));
  }

  /** React carries on after an error inside a Suspense boundary, so the span does too. */
  end(): void {
    if (this.#firstError) this.operation.fail(this.#firstError.error);
    else this.operation.end();
  }

  /** The caller's options, seen through an object that ours can be set on. */
  options(given: unknown): StreamOptions {
    const options: StreamOptions = Object.create(given ?? null);
    // Supplying an `onError` where the app has none would silence React's own log.
    if (options.onError) this.#observe(options, 'onError', (error) => this.#noteError(error));
    return options;
  }

  pipeableOptions(given: unknown): StreamOptions {
    const options = this.options(given);
    this.#observe(options, 'onShellReady', () => this.noteShell());
    this.#observe(options, 'onShellError', (error) => this.operation.fail(error));
    this.#observe(options, 'onAllReady', () => this.end());
    return options;
  }

  /** React 18 calls nothing back when a render is cancelled before its shell is ready. */
  watchForCancelling(stream: PipeableStream): void {
    const { operation, kit } = this;
    const cancel = (): void => operation.end(() => ({ 'react.aborted': true }));
    const watchDestination = (destination: unknown): void => {
      if (!this.#hasShell && destination instanceof EventEmitter)
        kit.follow(destination, (event) => event === 'close' && cancel());
    };
    for (const [method, observer] of [
      ['abort', cancel],
      ['pipe', watchDestination],
    ] as const) {
      kit.wrap(stream, method, (original) => {
        return function observed(this: unknown, ...args: unknown[]): unknown {
          observer(args[0]);
          return original.apply(this, args);
        };
      });
    }
  }

  #noteError(error: unknown): void {
    this.#firstError ??= { error };
  }

  #observe(options: StreamOptions, name: CallbackName, observer: (subject: unknown) => void): void {
    const callback = options[name];
    // React calls back from whichever promise resolved last, which another request may have made.
    const value = this.kit.bind(function observed(this: unknown, ...args: unknown[]): unknown {
      observer(args[0]);
      return callback?.apply(this, args);
    });
    Object.defineProperty(options, name, { value, enumerable: true });
  }
}
