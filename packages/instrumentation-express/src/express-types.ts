import type { IncomingMessage } from 'node:http';
import type { FrameworkOptions } from '@waggle/core/kit';

// The parts of Express 4 and 5 that the instrumentation relies on.

export interface ExpressOptions extends FrameworkOptions {
  debugWrapMiddleware: boolean;
}

export type PathPattern = string | RegExp | PathPattern[];

export type Next = (error?: unknown) => unknown;

export interface App {
  request: object;
  settings: Record<string, unknown>;
}

export interface Request extends IncomingMessage {
  app?: App;
  baseUrl?: string;
  fresh: boolean;
  hostname?: string;
  ip?: string;
  params?: Record<string, unknown>;
  path: string;
  protocol: string;
  query: unknown;
  route?: { path: PathPattern };
  xhr: boolean;
}

/** Where the router stands. Express changes these as a request moves on. */
export type Position = Pick<Request, 'baseUrl' | 'route' | 'params'>;

export interface Layer {
  name: string;
  /** The path that it was mounted at, in recent releases of Express 5. */
  rawPath?: PathPattern;
  /** Whether it is mounted at `/`, in Express 5 and in Express 4. */
  slash?: boolean;
  regexp?: { fast_slash?: boolean };
  route?: { path: PathPattern };
}

export interface Router {
  stack: Layer[];
  use(handler: () => void): Router;
}

export interface Express {
  request: object;
  Router: (() => Router) & { prototype: object };
}
