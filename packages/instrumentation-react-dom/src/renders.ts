import type { Readable } from 'node:stream';
import type { Kit, Operation } from '@waggle/core/kit';
import { type PipeableStream, StreamingRender, type StreamOptions } from './streaming-render.js';

/** Calls the render function, with other options if they are given. */
type Render<Result> = (options?: StreamOptions) => Result;
type Watch<Result> = (render: Render<Result>, operation: Operation, options: unknown, kit: Kit) => Result;

const watchNodeStream: Watch<Readable> = (render, operation, _options, kit) => {
  const stream = render();
  kit.follow(stream, (event, [error]) => {
    if (event === 'error') operation.fail(error);
    else if (event === 'end' || event === 'close') operation.end();
  });
  return stream;
};

const watchPipeableStream: Watch<PipeableStream> = (render, operation, options, kit) => {
  const streaming = new StreamingRender(operation, kit);
  const stream = render(kit.guard(() => streaming.pipeableOptions(options)));
  kit.guard(() => streaming.watchForCancelling(stream));
  return stream;
};

const watchWebStream: Watch<Promise<{ allReady: Promise<void> }>> = (render, operation, options, kit) => {
  const streaming = new StreamingRender(operation, kit);
  const fail = (error: unknown): never => {
    operation.fail(error);
    throw error;
  };
  return render(kit.guard(() => streaming.webOptions(options))).then((stream) => {
    streaming.noteShell();
    // A chained promise, so that a rejection which the app ignores stays unhandled.
    kit.guard(() => Object.assign(stream, { allReady: stream.allReady.then(() => streaming.end(), fail) }));
    return stream;
  }, fail);
};

/** React has no prototype to patch. A function that this version or build lacks is skipped. */
export function traceRenders(server: object, kit: Kit): void {
  function traceStream<Result>(name: string, optionsAt: number, watch: Watch<Result>): void {
    kit.wrap(server, name, (original) => {
      return function tracedRender(this: unknown, ...args: unknown[]): unknown {
        const operation = kit.start({ name, rollup: name, kind: 'internal' });
        if (!operation) return original.apply(this, args);
        const render: Render<Result> = (options) => {
          if (options) args[optionsAt] = options;
          return operation.run(() => original.apply(this, args));
        };
        try {
          return watch(render, operation, args[optionsAt], kit);
        } catch (error) {
          operation.fail(error);
          throw error;
        }
      };
    });
  }

  for (const name of ['renderToString', 'renderToStaticMarkup'])
    kit.traceMethod(server, name, { name, rollup: name, kind: 'internal', completes: 'return' });
  traceStream('renderToNodeStream', 1, watchNodeStream);
  traceStream('renderToStaticNodeStream', 1, watchNodeStream);
  traceStream('renderToPipeableStream', 1, watchPipeableStream);
  traceStream('resumeToPipeableStream', 2, watchPipeableStream);
  traceStream('renderToReadableStream', 1, watchWebStream);
  traceStream('resume', 2, watchWebStream);
}
