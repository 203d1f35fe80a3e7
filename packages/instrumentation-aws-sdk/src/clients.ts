import { errorWithoutValues, type Fields, type Kit } from '@waggle/core/kit';

interface Config {
  serviceId?: string;
  region?: string | (() => Promise<string>);
}

interface Client {
  config: Config;
}

interface Command {
  input?: unknown;
  /** The operation's schema, in recent versions. Its name survives a minifier, as a class's does not. */
  schema?: { name?: string; 2?: string };
  /** What a DynamoDB document command stands for. */
  clientCommand?: Command;
}

interface Reply {
  $metadata?: { requestId?: string; httpStatusCode?: number; attempts?: number; totalRetryDelay?: number };
}

/** Every `@aws-sdk/client-*` package exports the base class as `__Client`. */
export type Exports = Partial<Record<'Client' | '__Client', { prototype: object }>>;

const regions = new WeakMap<Config, string>();

function serviceOf(client: Client): string {
  return client.config.serviceId ?? client.constructor.name.replace(/Client$/, '');
}

function operationOf(given: Command): string {
  const command = given.clientCommand ?? given;
  return (
    command.schema?.[2] ?? command.schema?.name ?? command.constructor.name.replace(/^_|Command\d*$/g, '')
  );
}

/** The region comes from an async provider, which the call itself waits for, so it is known by the end. */
async function learnRegion(config: Config): Promise<void> {
  try {
    const region = typeof config.region === 'function' ? await config.region() : config.region;
    if (region) regions.set(config, region);
  } catch {
    // The call fails with the same error.
  }
}

function replyFields(reply: unknown, client: Client): Fields {
  const { requestId, httpStatusCode, attempts, totalRetryDelay } =
    (reply as Reply | undefined)?.$metadata ?? {};
  const fields = {
    'aws.region': regions.get(client.config),
    'aws.request_id': requestId,
    'aws.status_code': httpStatusCode,
    'aws.retries': attempts === undefined ? undefined : attempts - 1,
    'aws.retry_delay_ms': totalRetryDelay,
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

/** The request is not touched. The HTTP instrumentation adds its headers after signing, where they do no harm. */
export function traceClients(exports: Exports, kit: Kit): void {
  const base = exports.Client ?? exports.__Client;
  if (!base) return;
  kit.traceMethod<Client, [Command], unknown>(base.prototype, 'send', {
    name: (client, [command]) =>
      kit.isTracing && command ? `${serviceOf(client)}.${operationOf(command)}` : undefined,
    rollup: 'call',
    completes: 'promise-or-callback',
    start(client, [command]) {
      void learnRegion(client.config);
      return { 'aws.service': serviceOf(client), 'aws.operation': operationOf(command) };
    },
    end: replyFields,
    fail: (error, client, [command]) => ({
      ...replyFields(error, client),
      ...errorWithoutValues(error, command.input),
    }),
  });
}
