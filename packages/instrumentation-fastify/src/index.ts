import { defineInstrumentation, FRAMEWORK_OPTIONS, type Instrumentation, type Kit } from '@waggle/core/kit';
import type { FastifyOptions, RequestClass } from './fastify-types.js';

const VERSIONS = '>=4 <6';

function attach(): typeof import('./attach.js') {
  return require('./attach.js');
}

const instrumentation: Instrumentation = defineInstrumentation<FastifyOptions>({
  name: 'fastify',
  options: { ...FRAMEWORK_OPTIONS, hookSpans: 'boolean', handlerSpans: 'boolean' },
  modules: [
    {
      name: 'fastify',
      id: 'fastify/lib/request',
      file: 'lib/request.js',
      versions: VERSIONS,
      patch: (Request: RequestClass, kit: Kit<FastifyOptions>) => attach().watchRequests(Request, kit),
    },
    {
      name: 'fastify',
      versions: VERSIONS,
      patch: (_fastify, kit: Kit<FastifyOptions>) => attach().watchNewApps(kit),
    },
  ],
});

export = instrumentation;
