import type { Layer, PathPattern, Request } from './express-types.js';

/** Where a router is mounted: the part of the URL that led there, its template, and its parameters. */
export interface Mount {
  baseUrl: string;
  template: string;
  params: Record<string, unknown>;
}

export const ROOT_MOUNT: Mount = { baseUrl: '', template: '', params: {} };

// Most releases of Express keep only a compiled matcher on a layer, not the path that it was mounted at.
const mountPaths = new WeakMap<Layer, unknown>();

export function rememberMountPath(layers: Layer[], path: unknown): void {
  for (const layer of layers) mountPaths.set(layer, path);
}

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** For a layer mounted at several paths, or before the SDK was configured: put the names back. */
function rebuildTemplate(matched: string, params: [string, unknown][]): string {
  const segments = matched.replace(/\/$/, '').split('/').map(decodeSegment);
  const named = new Set<number>();
  for (const [name, value] of params.toReversed()) {
    const text = [value].flat().join('/');
    const parts = text.split('/');
    const isFree = (index: number): boolean => !named.has(index);
    let at = segments.findLastIndex((each, index) => isFree(index) && each === text);
    if (at === -1)
      at = segments.findLastIndex((each, index) => isFree(index) && text !== '' && each.includes(text));
    if (at !== -1) segments[at] = segments[at]?.replace(text, () => `:${name}`) ?? '';
    else if (parts.length > 1) segments.splice(-parts.length, parts.length, `*${name}`);
    named.add(at);
  }
  return segments.join('/');
}

export function mountOf(layer: Layer, { baseUrl = '', params = {} }: Request, outer: Mount): Mount {
  const path = mountPaths.get(layer) ?? layer.rawPath;
  let own: string;
  if (typeof path === 'string') own = path.replace(/\/$/, '');
  else if (path instanceof RegExp) own = String(path);
  else {
    const ownParams = Object.entries(params).filter(([name, value]) => outer.params[name] !== value);
    own = rebuildTemplate(baseUrl.slice(outer.baseUrl.length), ownParams);
  }
  return { baseUrl, params, template: outer.template + own };
}

/** A route with several paths gives them all, separated by commas. */
export function routeTemplate(mount: string, path: PathPattern): string {
  if (Array.isArray(path)) return path.map((each) => routeTemplate(mount, each)).join(',');
  return path === '/' && mount !== '' ? mount : mount + String(path);
}
