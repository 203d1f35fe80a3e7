import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Fields, IncomingRequest, Kit } from '@waggle/core/kit';

const STATUS_LINE = /^HTTP\/1\.[01] (\d{3})/;
const STATUS_LINE_BYTES = 'HTTP/1.1 101'.length;

function statusIn(chunk: unknown): Fields | undefined {
  const text =
    chunk instanceof Uint8Array ? String.fromCharCode(...chunk.subarray(0, STATUS_LINE_BYTES)) : chunk;
  const status = typeof text === 'string' ? STATUS_LINE.exec(text)?.[1] : undefined;
  return status ? { 'response.status_code': status } : undefined;
}

/** Shows `listener` the first thing that is written, and from then on leaves the socket as it was. */
function onFirstWrite(socket: Duplex, kit: Kit, listener: (chunk: unknown) => void): void {
  let isFirst = true;
  const restorers = (['write', 'end'] as const).map((method) => {
    const own = Object.getOwnPropertyDescriptor(socket, method);
    kit.wrap(socket, method, (original) => {
      return function firstWrite(this: unknown, ...args: unknown[]): unknown {
        if (isFirst) {
          isFirst = false;
          for (const restore of restorers) restore();
          listener(args[0]);
        }
        return original.apply(this, args);
      };
    });
    const ours = socket[method];
    return (): void => {
      if (socket[method] !== ours) return;
      if (own) Object.defineProperty(socket, method, own);
      else Reflect.deleteProperty(socket, method);
    };
  });
}

/** The root of an upgrade or a tunnel covers the handshake, which the app writes straight to the socket. */
export function serveUpgrade(
  request: IncomingMessage,
  socket: Duplex,
  kit: Kit,
): IncomingRequest | undefined {
  const root = kit.serve(request);
  if (!root) return undefined;
  kit.guard(() => onFirstWrite(socket, kit, (chunk) => root.end(() => statusIn(chunk))));
  // Later messages belong neither to the handshake nor to a trace that was open when the server started.
  kit.untraced(() =>
    kit.follow(socket, (event, [error]) => {
      if (event === 'error') root.recordError(error);
      else if (event === 'close') root.end(() => ({ 'request.aborted': true }));
    }),
  );
  return root;
}
