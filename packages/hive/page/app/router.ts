import { useEffect, useMemo, useState } from 'preact/hooks';
import { hrefOf, type Params, type Route, routeOf } from './links.js';

export function useRoute(): Route {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const update = (): void => setHash(location.hash);
    addEventListener('hashchange', update);
    update();
    return () => removeEventListener('hashchange', update);
  }, []);
  return useMemo(() => routeOf(hash), [hash]);
}

export function navigate(href: string): void {
  location.hash = href;
}

/** Changes some of the address's parameters, without a new step for the Back button. */
export function setParams(changes: Params): void {
  const { path, params } = routeOf(location.hash);
  history.replaceState(null, '', hrefOf(path, { ...params, ...changes }));
  dispatchEvent(new HashChangeEvent('hashchange'));
}

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Waggle hive`;
  }, [title]);
}
