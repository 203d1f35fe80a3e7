import { defineInstrumentation, type Instrumentation, type Kit } from '@waggle/core/kit';
import { traceClient } from './client.js';
import { traceServer } from './server.js';

function httpInstrumentation(name: 'http' | 'https'): Instrumentation {
  function patch(http: typeof import('node:http'), kit: Kit): void {
    traceServer(http.Server.prototype, kit);
    traceClient(http, `${name}:`, kit);
  }
  return defineInstrumentation({ name, modules: [{ name: `node:${name}`, patch }] });
}

const instrumentations: Instrumentation[] = [httpInstrumentation('http'), httpInstrumentation('https')];

export = instrumentations;
