import { EventEmitter } from 'node:events';
import { Socket } from 'node:net';
import { PassThrough } from 'node:stream';
import type { Kit } from '@waggle/core/kit';

const SESSION_CLASS = /^(?:Client|Server)Http2Session$/;

const tracedClasses = new WeakSet<object>();
let isWatching = false;

/** Found by its class, as the key that it is kept under differs between releases of Node. */
function sessionOn(socket: object): object | undefined {
  for (const key of Reflect.ownKeys(socket)) {
    const value: unknown = Reflect.get(socket, key);
    if (value instanceof EventEmitter && SESSION_CLASS.test(value.constructor.name)) return value;
  }
  return undefined;
}

function traceSessionClass(session: object | undefined, kit: Kit): void {
  const prototype = session && Object.getPrototypeOf(session);
  if (!prototype || tracedClasses.has(prototype)) return;
  tracedClasses.add(prototype);
  if ('request' in prototype)
    (require('./http2-client.js') as typeof import('./http2-client.js')).traceHttp2Client(prototype, kit);
  else (require('./http2-server.js') as typeof import('./http2-server.js')).traceHttp2Server(prototype, kit);
}

/** The app may have sessions open already. Node does not export their class, so a spare one shows it. */
function traceOpenSessions(kit: Kit): void {
  const { moduleLoadList } = process as { moduleLoadList?: string[] };
  if (!moduleLoadList?.includes('NativeModule http2')) return;
  const http2: typeof import('node:http2') = require('node:http2');
  const session = http2.connect('http://localhost', { createConnection: () => new PassThrough() });
  traceSessionClass(session, kit);
  session.on('error', () => {}).destroy();
}

/**
 * Loading `node:http2` would slow the start of every app, and few use it. A new session, client or server,
 * binds itself to its socket and then calls `setNoDelay`, so its class is met there, however it was imported.
 */
export function watchForHttp2(kit: Kit): void {
  if (isWatching) return;
  isWatching = true;
  kit.wrap(Socket.prototype, 'setNoDelay', (setNoDelay) => {
    return function noteSession(this: Socket & { stream?: object }, ...args: unknown[]): unknown {
      // Node wraps a stream that is no socket in one.
      kit.guard(() => traceSessionClass(sessionOn(this.stream ?? this), kit));
      return setNoDelay.apply(this, args);
    };
  });
  kit.guard(() => traceOpenSessions(kit));
}
