import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AnyFunction, FrameworkOptions } from '@waggle/core/kit';

// The parts of Fastify 4 and 5 that the instrumentation relies on.

export interface FastifyOptions extends FrameworkOptions {
  hookSpans: boolean;
  handlerSpans: boolean;
}

export interface Request {
  raw: IncomingMessage;
  hostname: string | undefined;
  ip: string | undefined;
  protocol: string | undefined;
  params: Record<string, unknown> | null;
  query: unknown;
}

export interface RequestClass {
  new (): object;
  prototype: object;
  /** The class that this one was derived from, for an app or a plugin. */
  parent?: RequestClass;
}

export interface Reply {
  raw: ServerResponse;
  sent: boolean;
}

export const HOOK_NAMES = [
  'onRequest',
  'preParsing',
  'preValidation',
  'preHandler',
  'preSerialization',
  'onSend',
  'onError',
] as const;

export type HookName = (typeof HOOK_NAMES)[number];

/** All that Fastify runs for one route: its own hooks merged with those of the plugins around it. */
export interface RouteContext extends Record<HookName, AnyFunction[] | null> {
  handler: AnyFunction;
  /** A not-found handler has no URL. */
  config?: { url?: string };
}
