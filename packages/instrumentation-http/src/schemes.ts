import type { CallDestination, Kit } from '@waggle/core/kit';
import { defaultPort } from './client-span.js';

// fetch, undici and http2 are patched once, and each call belongs to `http` or `https` by its scheme.
const kits = new Map<string, Kit>();

export function addScheme(protocol: string, kit: Kit): void {
  if (!kits.has(protocol)) kits.set(protocol, kit);
}

export function kitFor(protocol: string): Kit | undefined {
  return kits.get(protocol);
}

/** For patching and context, which are the same whichever instrumentation does them. */
export function sharedKit(): Kit {
  return kits.values().next().value as Kit;
}

export function isTracing(): boolean {
  return Boolean(kits.get('http:')?.isTracing || kits.get('https:')?.isTracing);
}

/** A URL has them around an IPv6 address. */
export function withoutBrackets(hostname: string): string {
  return hostname?.startsWith('[') ? hostname.slice(1, -1) : hostname;
}

export function destinationAt(url: URL, method: string, path = url.pathname + url.search): CallDestination {
  const { protocol, hostname, port } = url;
  return {
    protocol,
    hostname: withoutBrackets(hostname),
    port: Number(port || defaultPort(protocol)),
    path,
    method: method.toUpperCase(),
  };
}
