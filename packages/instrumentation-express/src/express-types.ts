import type { IncomingMessage } from 'node:http';
import type { FrameworkOptions } from '@waggle/core/kit';

// The parts of Express 4 and 5 that the instrumentation relies on.

export interface ExpressOptions extends FrameworkOptions {
  debugWrapMiddleware: boolean;
}

export type PathPattern = string | RegExp | PathPattern[];

export type Next = (error?: unknown) => unknown;

export interface Request extends IncomingMessage {
  app?: unknown;
  baseUrl?: string;
  fresh: boolean;
  hostname?: string;
  ip?: string;
  originalUrl: string;
  params?: Record<string, unknown>;
  path: string;
  protocol: string;
  query: unknown;
  route?: { path: PathPattern };
  xhr: boolean;
}

export interface Layer {
  name: string;
  /** The path that it was mounted at, in recent releases of Express 5. */
  rawPath?: PathPattern;
  route?: { path: PathPattern };
}

export interface Router {
  stack: Layer[];
  use(handler: () => void): Router;
}

export interface Express {
  Router: (() => Router) & { prototype: object };
}
