import { defineInstrumentation, type Instrumentation, type Kit } from '@waggle/core/kit';

function patch(server: object, kit: Kit): void {
  const { traceRenders }: typeof import('./renders.js') = require('./renders.js');
  traceRenders(server, kit);
}

const FILES_BY_ID: [id: string, file: string][] = [['react-dom/server', 'server.node.js']];
// Under Jest the SDK loads each file that is named here, and the browser build keeps a process alive.
if (!process.env.JEST_WORKER_ID)
  FILES_BY_ID.push(
    ['react-dom/server.browser', 'server.browser.js'],
    ['react-dom/server.edge', 'server.edge.js'],
  );

const instrumentation: Instrumentation = defineInstrumentation({
  name: 'react-dom/server',
  type: 'react',
  modules: FILES_BY_ID.map(([id, file]) => ({
    name: 'react-dom',
    id,
    file,
    versions: '>=18 <20',
    replacesExports: true,
    patch,
  })),
});

export = instrumentation;
