const INGEST = ['POST /1/batch/{name}', 'POST /1/events/{name}', 'POST /v1/traces'];

function resource(path: string): string[] {
  return [`GET ${path}`, `POST ${path}`, `GET ${path}/{id}`, `PUT ${path}/{id}`, `DELETE ${path}/{id}`];
}

/** The promised routes. They go into the API report, and a test asks a running server for each. */
export const ROUTES = {
  hive: [
    'GET /',
    ...INGEST,
    'GET /1/auth',
    'GET /1/datasets',
    'GET /1/datasets/{name}',
    'DELETE /1/datasets/{name}',
    'GET /1/columns/{name}',
    'GET /1/slos/{name}/{id}/history',
    'POST /1/slos/{name}/{id}/reset',
    ...['queries', 'query_results'].flatMap((kind) => [
      `POST /1/${kind}/{name}`,
      `GET /1/${kind}/{name}/{id}`,
    ]),
    ...['markers', 'derived_columns', 'slos', 'burn_alerts'].flatMap((kind) => resource(`/1/${kind}/{name}`)),
  ],
  relay: [
    ...INGEST,
    ...resource('/1/markers/{name}'),
    'GET /1/auth',
    'POST /v1/logs',
    'POST /v1/metrics',
    ...['alive', 'ready', 'version', 'x/alive', 'metrics', 'overrides'].map((path) => `GET /${path}`),
    ...['allrules/json', 'rules/json/{name}', 'configmetadata', 'trace/{id}'].map(
      (path) => `GET /query/${path}`,
    ),
    'POST /overrides',
    'DELETE /overrides/{name}',
  ],
};
