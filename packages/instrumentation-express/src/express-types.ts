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
  /** The part of the URL that the layer last matched, and the parameters in it. */
  path?: string;
  params?: Record<string, unknown>;
  route?: { path: PathPattern };
}

export interface Router {
  stack: Layer[];
  use(handler: () => void): Router;
}

export interface Express {
  Router: (() => Router) & { prototype: object };
}
