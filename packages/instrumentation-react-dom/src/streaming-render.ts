import { EventEmitter } from 'node:events';
import type { AnyFunction, Kit, Operation } from '@waggle/core/kit';

type CallbackName = 'onError' | 'onShellReady' | 'onShellError' | 'onAllReady';

export type StreamOptions = Partial<Record<CallbackName, AnyFunction>> & { signal?: AbortSignal };

export interface PipeableStream {
  pipe: AnyFunction;
  abort: AnyFunction;
}

/** A render that goes on after its call. It ends when all is rendered, however slowly the client reads. */
export class StreamingRender {
  readonly #startedAt = performance.now();
  #hasShell = false;
  #hasEnded = false;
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
    this.#hasEnded = true;
    if (this.#firstError) this.operation.fail(this.#firstError.error);
    else this.operation.end();
  }

  webOptions(given: unknown): StreamOptions {
    const options = this.#options(given);
    if (options.signal && this.kit.version.startsWith('18.'))
      Object.defineProperty(options, 'signal', { value: this.#watched(options.signal), enumerable: true });
    return options;
  }

  pipeableOptions(given: unknown): StreamOptions {
    const options = this.#options(given);
    this.#observe(options, 'onShellReady', () => this.noteShell());
    this.#observe(options, 'onShellError', (error) => this.operation.fail(error));
    this.#observe(options, 'onAllReady', () => this.end());
    return options;
  }

  /** React may call nothing back: 18 when it is cancelled before the shell, and 19 when it gives up after it. */
  watchForCancelling(stream: PipeableStream): void {
    const { operation, kit } = this;
    const cancel = (): void => {
      operation.add(() => ({ 'react.aborted': true }));
      this.end();
    };
    const watchDestination = (destination: unknown): void => {
      if (!this.#hasEnded && destination instanceof EventEmitter)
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

  /** The caller's options, seen through an object that ours can be set on. */
  #options(given: unknown): StreamOptions {
    const options: StreamOptions = Object.create(given ?? null);
    // Supplying an `onError` where the app has none would silence React's own log.
    if (options.onError) this.#observe(options, 'onError', (error) => this.#noteError(error));
    return options;
  }

  /**
   * React 18 never settles a web stream that is aborted before its shell. This is as much of a signal as it
   * uses, so that the app's own gets one listener, as it would without us.
   */
  #watched(signal: AbortSignal): object {
    return {
      get aborted() {
        return signal.aborted;
      },
      get reason() {
        return signal.reason;
      },
      addEventListener: (type: 'abort', listener: () => void) => {
        const observed = (): void => {
          if (!this.#hasShell) this.operation.fail(signal.reason);
          listener();
        };
        signal.addEventListener(type, observed, { once: true });
      },
      removeEventListener() {},
    };
  }

  #noteError(error: unknown): void {
    this.#firstError ??= { error };
  }

  #observe(options: StreamOptions, name: CallbackName, observer: (subject: unknown) => void): void {
    const { operation } = this;
    const callback = options[name];
    // React calls back from whichever promise resolved last, which another request may have made.
    const value = this.kit.bind(function observed(this: unknown, ...args: unknown[]): unknown {
      observer(args[0]);
      try {
        return callback?.apply(this, args);
      } catch (error) {
        // React gives up on the render, and may never say that all is ready.
        operation.fail(error);
        throw error;
      }
    });
    Object.defineProperty(options, name, { value, enumerable: true });
  }
}
