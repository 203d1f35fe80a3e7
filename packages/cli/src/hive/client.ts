import { type Command, Option } from 'commander';

const LOCAL_HIVE = 'http://127.0.0.1:8421';
/** Longer than the hive's own limit on a query, whose message is the better one. */
const TIMEOUT_MS = 90_000;

export interface ConnectionOptions {
  apiHost: string;
  key?: string;
}

/** Honeycomb's own variables are not read: a command reaches Honeycomb only when it is told to. */
export function withConnection(command: Command): Command {
  return command
    .addOption(
      new Option('--api-host <url>', "a hive, or Honeycomb's API").env('WAGGLE_API_HOST').default(LOCAL_HIVE),
    )
    .addOption(new Option('--key <key>', 'its key').env('WAGGLE_KEY'));
}

export class RefusedError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

async function reasonOf(response: Response): Promise<string> {
  const text = await response.text().catch(() => '');
  try {
    const { error, detail, type_detail } = JSON.parse(text);
    const summary = String(detail ?? error ?? text);
    const details = Array.isArray(type_detail) ? type_detail : [];
    const more = details
      .filter(({ description }) => description !== summary)
      .map(({ field, description }) => `${field}: ${description}`);
    return [summary, ...more].join('; ');
  } catch {
    return text.slice(0, 200) || response.statusText;
  }
}

export class Client {
  readonly url: string;
  readonly #headers: Record<string, string> = { 'content-type': 'application/json' };

  constructor({ apiHost, key }: ConnectionOptions) {
    const url = URL.canParse(apiHost) ? new URL(apiHost) : undefined;
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
      throw new Error(`--api-host must be an http or https URL with no password, such as ${LOCAL_HIVE}`);
    }
    // fetch would refuse such a key too, but would print it.
    if (key && !/^[!-~]+$/.test(key)) throw new Error('the key must be printable ASCII with no spaces');
    this.url = `${url.origin}${url.pathname}`.replace(/\/+$/, '');
    if (key) this.#headers['x-honeycomb-team'] = key;
  }

  /** Resolves with a successful reply once its headers have come. No redirect is followed: it would carry the key. */
  async request(method: string, path: string, body?: string): Promise<Response> {
    const timeout = new AbortController();
    const timer = setTimeout(
      () => timeout.abort(new Error(`no answer within ${TIMEOUT_MS / 1000} s`)),
      TIMEOUT_MS,
    );
    const response = await fetch(this.url + path, {
      method,
      body,
      headers: this.#headers,
      redirect: 'manual',
      signal: timeout.signal,
    })
      .catch((error: Error) => {
        const cause = (error.cause ?? error) as NodeJS.ErrnoException;
        const advice =
          cause.code === 'ECONNREFUSED' ? '; start a hive with `waggle serve`, or give --api-host' : '';
        throw new Error(`cannot reach ${this.url} (${cause.code ?? cause.message})${advice}`);
      })
      .finally(() => clearTimeout(timer));
    if (response.ok) return response;
    const advice = response.status === 401 ? ' Give the key with --key or WAGGLE_KEY.' : '';
    throw new RefusedError(
      `${await reasonOf(response)}${advice} (${response.status} from ${this.url})`,
      response.status,
    );
  }

  async json<T>(method: string, path: string, body?: unknown): Promise<T> {
    const text = await (await this.request(method, path, JSON.stringify(body))).text();
    try {
      return JSON.parse(text || 'null');
    } catch {
      throw new Error(`${this.url} did not answer with JSON; is it a hive, or Honeycomb's API?`);
    }
  }
}

/** `/1/KIND/DATASET/…`, with each part encoded. */
export function apiPath(kind: string, ...parts: string[]): string {
  // A URL parser would take these for steps in the path, however they were encoded.
  const unusable = parts.find((part) => /^\.{0,2}$/.test(part));
  if (unusable !== undefined) throw new Error(`${JSON.stringify(unusable)} cannot be used as a name`);
  return `/1/${kind}/${parts.map((part) => encodeURIComponent(Buffer.from(part).toString())).join('/')}`;
}
