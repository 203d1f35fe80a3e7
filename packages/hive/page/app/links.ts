import type { QuerySpec } from '../../src/page-api.js';

export type Params = Record<string, string | undefined>;

export interface Route {
  path: string[];
  params: Params;
}

/** `encodeURIComponent` throws on half a surrogate pair, which a field may hold. */
const encode = (text: string): string => encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Always a fragment, whatever the text: so data can never make a link that leaves the page. */
export function hrefOf(path: string[], params: Params = {}): string {
  const pairs = Object.entries(params).flatMap(([name, value]) => (value ? `${name}=${encode(value)}` : []));
  return `#/${path.map(encode).join('/')}${pairs.length > 0 ? '?' : ''}${pairs.join('&')}`;
}

export function routeOf(hash: string): Route {
  const [, path = '', search = ''] = /^#?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  return {
    path: path.split('/').filter(Boolean).map(decode),
    params: Object.fromEntries(new URLSearchParams(search)),
  };
}

export const traceHref = (traceId: string, span?: string): string => hrefOf(['traces', traceId], { span });

export const queryHref = (dataset: string, query: QuerySpec): string =>
  hrefOf(['query'], { dataset, query: JSON.stringify(query) });

/** The address, if it is safe to offer as a link. */
export function webUrl(text: string | undefined): string | undefined {
  if (!text || !URL.canParse(text)) return undefined;
  const url = new URL(text);
  return url.protocol === 'http:' || url.protocol === 'https:' ? url.href : undefined;
}
