import { hostnameOf, parseHttpUrl, portOf, unbracket } from './route.js';

/** A mistake in the settings, which no retry can mend. */
export class SettingsError extends Error {}

const LOOPBACK =
  /^(?:(?:.+\.)?localhost\.?|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\]|\[::ffff:7f[\da-f]{2}:[\da-f]+\])$/;

function isInSubnet(host: string, subnet: string): boolean {
  const { BlockList, isIP } = require('node:net') as typeof import('node:net');
  const [network = '', bits] = subnet.split('/');
  const version = isIP(host);
  if (version === 0 || version !== isIP(network) || !(Number(bits) <= (version === 4 ? 32 : 128)))
    return false;
  const family = version === 4 ? 'ipv4' : 'ipv6';
  const list = new BlockList();
  list.addSubnet(network, Number(bits), family);
  return list.check(host, family);
}

function isExempt(target: URL, entry: string): boolean {
  const host = hostnameOf(target);
  if (entry === '*') return true;
  if (/\/\d+$/.test(entry)) return isInSubnet(host, entry);
  const [, name = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  if (port !== undefined && port !== portOf(target)) return false;
  const domain = unbracket(name).replace(/^\*?\./, '');
  return domain !== '' && (host === domain || host.endsWith(`.${domain}`));
}

/** The proxy for a request: the option if set, or else what the environment says. */
export function proxyFor(target: URL, option: string | undefined, env = process.env): URL | undefined {
  if (option) return new URL(option);
  const variable = target.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const read = (name: string) => (env[name.toLowerCase()] || env[name] || '').trim();
  const address = read(variable);
  if (!address || LOOPBACK.test(target.hostname)) return undefined;
  const exemptions = read('NO_PROXY')
    .toLowerCase()
    .split(/[\s,]+/);
  if (exemptions.some((entry) => isExempt(target, entry))) return undefined;
  const proxy = parseHttpUrl(address.includes('://') ? address : `http://${address}`);
  // Going direct would slip past a proxy that someone meant traffic to use.
  if (!proxy) throw new SettingsError(`${variable} must be an http:// or https:// URL`);
  return proxy;
}
