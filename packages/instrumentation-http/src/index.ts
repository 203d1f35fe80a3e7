import { defineInstrumentation, type Instrumentation, type Kit } from '@waggle/core/kit';
import { traceClient } from './client.js';
import { traceFetch } from './fetch.js';
import { watchForHttp2 } from './http2.js';
import { addScheme, sharedKit } from './schemes.js';
import { traceServer } from './server.js';
import { traceUndiciRequests } from './undici.js';
import { traceUndiciPools } from './undici-pools.js';

function httpInstrumentation(name: 'http' | 'https'): Instrumentation {
  function patchAllClients(kit: Kit): void {
    addScheme(`${name}:`, kit);
    traceUndiciRequests(sharedKit());
  }

  function patchNode(http: typeof import('node:http'), kit: Kit): void {
    // HTTPS and secure HTTP/2 servers are both TLS servers.
    traceServer(name === 'http' ? http.Server.prototype : Object.getPrototypeOf(http.Server.prototype), kit);
    traceClient(http, `${name}:`, kit);
    patchAllClients(kit);
    traceFetch(globalThis, sharedKit());
    watchForHttp2(sharedKit());
  }

  function patchUndici(undici: { Pool: { prototype: object } }, kit: Kit): void {
    patchAllClients(kit);
    traceFetch(undici, sharedKit());
    traceUndiciPools(Object.getPrototypeOf(undici.Pool.prototype), sharedKit());
  }

  return defineInstrumentation({
    name,
    modules: [
      { name: `node:${name}`, patch: patchNode },
      { name: 'undici', versions: '>=5 <9', patch: patchUndici },
    ],
  });
}

const instrumentations: Instrumentation[] = [httpInstrumentation('http'), httpInstrumentation('https')];

export = instrumentations;
