import type { IncomingMessage } from 'node:http';
import { header } from '@waggle/ingest/internal';

const SCHEME = /^https?$/;
const HOST = /^[\w.:[\]-]+$/;

/** What the proxy nearest to the caller reported, in the standard header and in the older one. */
function forwarded(request: IncomingMessage, name: 'proto' | 'host'): string[] {
  const [standard = '', older = ''] = ['forwarded', `x-forwarded-${name}`].map(
    (each) => header(request, each).toLowerCase().split(',', 1)[0],
  );
  return [new RegExp(`(?:^|;)\\s*${name}="?([^";\\s]*)`).exec(standard)?.[1] ?? '', older.trim()];
}

/** The hive's address as the caller knows it. Any caller can set these headers, so it is for links only. */
export function originOf(request: IncomingMessage): string {
  const scheme = forwarded(request, 'proto').find((each) => SCHEME.test(each)) ?? 'http';
  const host = [...forwarded(request, 'host'), header(request, 'host')].find((each) => HOST.test(each));
  return `${scheme}://${host ?? 'localhost'}`;
}
