import { type CallDestination, type Fields, type Kit, maskUrl, type Operation } from '@waggle/core/kit';

export function defaultPort(protocol: string): number {
  return protocol === 'https:' ? 443 : 80;
}

/** Built from parts, so it never has credentials. */
function urlOf({ protocol, hostname, port, path }: CallDestination): string {
  const host = hostname.includes(':') ? `[${hostname}]` : hostname;
  const origin = `${protocol}//${host}${port === defaultPort(protocol) ? '' : `:${port}`}`;
  return path.startsWith('/') ? origin + path : `${origin}/${path}`;
}

export function startClientSpan(kit: Kit, destination: CallDestination): Operation | undefined {
  return kit.start({ name: destination.method, rollup: 'request' }, () => ({
    url: maskUrl(urlOf(destination)),
  }));
}

export function responseFields(
  httpVersion: string | undefined,
  statusCode: number | undefined,
  header: (lowerCaseName: string) => unknown,
): Fields {
  return {
    'response.http_version': httpVersion,
    'response.status_code': statusCode,
    'response.content_length': header('content-length'),
    'response.content_type': header('content-type'),
    'response.content_encoding': header('content-encoding'),
  };
}
