import { inspect } from 'node:util';
import type { Warn } from './errors.js';
import { isLoopback } from './http/guard.js';

export interface HiveOptions {
  /** 0 takes any free port. Default: 8421. */
  port?: number;
  /** The address to listen on. Any but loopback needs a `key`. Default: 127.0.0.1. */
  host?: string;
  /** The store's folder, made if it is missing. Default: `.waggle`. */
  data?: string;
  /** Required of every request for data. Without it, any key or none is taken. */
  key?: string;
  /** Origins, such as `http://localhost:3000`, whose pages may send events. */
  allowedOrigins?: string[];
  /** How long events are kept after they arrive; fractions and Infinity work. Default: 60. */
  retentionDays?: number;
  /** Hears of failed webhooks and of the hive's own failures. Default: writes to standard error. */
  onWarning?: (message: string) => void;
}

export type Settings = Required<Omit<HiveOptions, 'key'>> & Pick<HiveOptions, 'key'>;

const CONTROL_CHARACTERS = /[^\P{Cc}\n]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const toStandardError: Warn = (message) =>
  console.error(`hive: ${message.replace(CONTROL_CHARACTERS, '\ufffd')}`);

function check(valid: boolean, option: string, expected: string, value: unknown): void {
  if (!valid) throw new TypeError(`${option} must be ${expected}, not ${inspect(value)}`);
}

function readOrigin(text: string): string {
  const url = typeof text === 'string' && URL.canParse(text) ? new URL(text) : undefined;
  const valid = url !== undefined && url.host !== '' && !url.host.includes('*') && url.pathname.length <= 1;
  check(valid, 'An allowed origin', 'a scheme and a host, such as http://localhost:3000', text);
  return `${url?.protocol}//${url?.host}`;
}

export function readOptions(options: HiveOptions): Settings {
  const {
    port = 8421,
    host = '127.0.0.1',
    data = '.waggle',
    key,
    allowedOrigins = [],
    retentionDays = 60,
    onWarning = toStandardError,
    ...unknown
  } = options;
  const [stray] = Object.keys(unknown);
  if (stray !== undefined) throw new TypeError(`${stray} is not an option of the hive`);
  check(
    Number.isInteger(port) && port >= 0 && port <= 65_535,
    'port',
    'a whole number from 0 to 65535',
    port,
  );
  check(typeof host === 'string' && host !== '', 'host', 'a name or an address', host);
  check(typeof data === 'string' && data !== '', 'data', "a folder's path", data);
  check(Array.isArray(allowedOrigins), 'allowedOrigins', 'a list', allowedOrigins);
  check(
    typeof retentionDays === 'number' && retentionDays > 0,
    'retentionDays',
    'a positive number',
    retentionDays,
  );
  check(typeof onWarning === 'function', 'onWarning', 'a function', onWarning);
  if (key !== undefined && !(typeof key === 'string' && /^[!-~]+$/.test(key))) {
    throw new TypeError('key must be printable ASCII with no spaces, and not empty');
  }
  if (key === undefined && !isLoopback(host)) {
    throw new Error(
      `Other machines could reach ${host}, so the hive needs a key to listen there (--key, or WAGGLE_KEY).`,
    );
  }
  return { port, host, data, key, allowedOrigins: allowedOrigins.map(readOrigin), retentionDays, onWarning };
}
