import { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { IncomingHttpHeaders, ServerHttp2Session, ServerHttp2Stream } from 'node:http2';
import type { IncomingRequest, Kit } from '@waggle/core/kit';
import { kitFor } from './schemes.js';
import { traceServer } from './server.js';

/** The core API has only a stream. This stands in for its request, and is what a parser hook receives. */
class StreamRequest extends EventEmitter {
  readonly httpVersion = '2.0';
  readonly method: string | undefined;
  readonly url: string | undefined;
  readonly socket: object;

  constructor(
    session: ServerHttp2Session,
    readonly headers: IncomingHttpHeaders,
  ) {
    super();
    this.method = headers[':method'];
    this.url = headers[':path'] ?? headers[':authority'];
    this.socket = { remoteAddress: session.socket.remoteAddress, encrypted: session.encrypted };
  }
}

class StreamResponse extends EventEmitter {
  constructor(private readonly stream: ServerHttp2Stream) {
    super();
  }

  get headersSent(): boolean {
    return this.stream.headersSent;
  }

  get writableEnded(): boolean {
    return this.stream.writableEnded;
  }

  get statusCode(): unknown {
    return this.stream.sentHeaders?.[':status'];
  }

  close(): void {
    const { aborted, rstCode, headersSent } = this.stream;
    this.emit(headersSent && !aborted && !rstCode ? 'finish' : 'close');
  }
}

function serveStream(session: ServerHttp2Session, args: unknown[], kit: Kit): IncomingRequest | undefined {
  const [, stream, headers] = args as [string, ServerHttp2Stream, IncomingHttpHeaders];
  const response = new StreamResponse(stream);
  const root = kit.serve(
    new StreamRequest(session, headers) as unknown as IncomingMessage,
    response as unknown as ServerResponse,
  );
  root?.run(() =>
    kit.follow(stream, (event, [error]) => {
      if (event === 'error') root.recordError(error);
      // After the app's own listeners, which may still add fields.
      else if (event === 'close') process.nextTick(() => response.close());
    }),
  );
  return root;
}

/** A session is the first to hear of a stream, whether the app listens there or on the server. */
export function traceHttp2Server(sessionPrototype: object, sharedKit: Kit): void {
  let isPlainServerTraced = false;
  sharedKit.wrap(sessionPrototype, 'emit', (emit) => {
    return function tracedEmit(this: ServerHttp2Session, ...args: unknown[]): unknown {
      const kit = args[0] === 'stream' ? kitFor(this.encrypted ? 'https:' : 'http:') : undefined;
      if (!kit?.enabled) return emit.apply(this, args);
      const proceed = (): unknown => emit.apply(this, args);
      const { server } = this;
      if (!server?.listenerCount('request')) {
        const root = kit.guard(() => serveStream(this, args, kit));
        return root ? root.run(proceed) : proceed();
      }
      // The compatibility API is about to make a request and a response, which frameworks know the root by.
      if (!this.encrypted && !isPlainServerTraced) {
        isPlainServerTraced = true;
        traceServer(Object.getPrototypeOf(server), kit);
      }
      return kit.untraced(proceed);
    };
  });
}
