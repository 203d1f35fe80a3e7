import type { IncomingMessage, ServerResponse } from 'node:http';
import { isIPv4 } from 'node:net';
import { HttpError } from '@waggle/ingest';
import { isSameSecret, writeKeyOf } from '@waggle/ingest/internal';
import { quote } from '../errors.js';

const PREFLIGHT_LIFETIME_SECONDS = 600;

function hostnameOf(host: string): string | undefined {
  return /^[\w.:[\]-]+$/.test(host) && URL.canParse(`http://${host}`)
    ? new URL(`http://${host}`).hostname
    : undefined;
}

/** Takes a name or address, with or without a port. No name that someone else's DNS controls passes. */
export function isLoopback(host: string): boolean {
  const name = hostnameOf(host) ?? hostnameOf(`[${host}]`) ?? '';
  return name === 'localhost' || name === '[::1]' || (isIPv4(name) && name.startsWith('127.'));
}

/** Decides who may do what. Each check throws an HttpError. */
export class Guard {
  constructor(
    private readonly key: string | undefined,
    private readonly allowedOrigins: readonly string[],
  ) {}

  /** Another site can point its own name at loopback; without a key, only the Host header gives that away. */
  checkHost({ headers: { host = '' } }: IncomingMessage): void {
    if (this.key !== undefined || isLoopback(host)) return;
    throw new HttpError(403, `A hive without a key answers only to localhost, not to ${quote(host)}.`);
  }

  checkKey(request: IncomingMessage): void {
    const given = writeKeyOf(request);
    if (this.key === undefined || isSameSecret(given, this.key)) return;
    throw new HttpError(
      401,
      given ? 'That is not the key of this hive.' : 'This hive needs its key in the X-Honeycomb-Team header.',
    );
  }

  checkSameOrigin(request: IncomingMessage): void {
    if (isFromAnotherSite(request))
      throw new HttpError(403, 'A page from another site may not use the hive.');
  }

  /** Lets a page from an allowed origin send events, and read the reply. */
  checkSender(request: IncomingMessage, response: ServerResponse): void {
    if (!isFromAnotherSite(request)) return;
    const { origin = '', 'access-control-request-headers': headers } = request.headers;
    if (!this.allowedOrigins.includes(origin)) {
      throw new HttpError(403, `Pages from ${quote(origin)} may not send events; see --allow-origin.`);
    }
    response.setHeader('access-control-allow-origin', origin).setHeader('vary', 'origin');
    response.setHeader('access-control-expose-headers', 'retry-after');
    if (request.method !== 'OPTIONS') return;
    response
      .setHeader('access-control-allow-methods', 'POST')
      .setHeader('access-control-allow-private-network', 'true');
    response.setHeader('access-control-max-age', PREFLIGHT_LIFETIME_SECONDS);
    if (headers) response.setHeader('access-control-allow-headers', headers);
  }
}

function isFromAnotherSite({ headers }: IncomingMessage): boolean {
  const { origin, host, 'sec-fetch-site': site } = headers;
  // Browsers set this one themselves, and it stays true behind a proxy that rewrites Host.
  if (site !== undefined) return site !== 'same-origin' && site !== 'none';
  return origin !== undefined && origin !== `http://${host}` && origin !== `https://${host}`;
}
