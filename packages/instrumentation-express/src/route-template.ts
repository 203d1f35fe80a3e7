import type { Layer, PathPattern } from './express-types.js';

// A layer keeps only a compiled matcher, not the path that it was mounted at.
const mountPaths = new WeakMap<Layer, string>();

export function rememberMountPath(layers: Layer[], path: unknown): void {
  if (typeof path !== 'string' && !(path instanceof RegExp)) return;
  const template = typeof path === 'string' ? path.replace(/\/$/, '') : String(path);
  for (const layer of layers) mountPaths.set(layer, template);
}

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** For a layer mounted at several paths, or before the SDK was configured: put the names back. */
function rebuildTemplate(matched: string, params: Record<string, unknown>): string {
  const segments = matched.replace(/\/$/, '').split('/').map(decodeSegment);
  const named = new Set<number>();
  for (const [name, value] of Object.entries(params).reverse()) {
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

export function mountTemplate(layer: Layer): string {
  return mountPaths.get(layer) ?? rebuildTemplate(layer.path ?? '', layer.params ?? {});
}

/** A route with several paths gives them all, separated by commas. */
export function routeTemplate(mount: string, path: PathPattern): string {
  if (Array.isArray(path)) return path.map((each) => routeTemplate(mount, each)).join(',');
  return path === '/' && mount !== '' ? mount : mount + String(path);
}
