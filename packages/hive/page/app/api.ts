import { type ApiProblem, KEY_HEADER, type PageRoutes } from '../../src/page-api.js';
import { recall, remember } from './storage.js';

export type RouteName = keyof PageRoutes;
export type RequestOf<Name extends RouteName> = PageRoutes[Name]['request'];
export type AnswerOf<Name extends RouteName> = PageRoutes[Name]['response'];

/** A `status` of 0 means that no answer came. */
export class HiveError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

let key = recall('sessionStorage', 'key') ?? recall('localStorage', 'key');

export const hasKey = (): boolean => key !== null;

export function setKey(value: string | null, lasting = false): void {
  key = value;
  remember('sessionStorage', 'key', value);
  remember('localStorage', 'key', lasting ? value : null);
}

function problemIn(text: string): string | undefined {
  try {
    return (JSON.parse(text) as ApiProblem).error;
  } catch {
    return undefined;
  }
}

/** The reply's text, so that a caller can tell cheaply that nothing changed. */
export async function fetchText(
  method: string,
  path: string,
  body?: unknown,
  signal?: AbortSignal,
): Promise<string> {
  let response: Response;
  let text: string;
  try {
    response = await fetch(path, {
      method,
      headers: { 'Content-Type': 'application/json', ...(key === null ? {} : { [KEY_HEADER]: key }) },
      body: body === undefined ? undefined : JSON.stringify(body),
      signal,
    });
    text = await response.text();
  } catch {
    throw new HiveError('The hive does not answer. Is “waggle serve” still running?', 0);
  }
  if (response.ok) return text;
  throw new HiveError(problemIn(text) ?? `The hive answered ${response.status}.`, response.status);
}

export async function ask<Name extends RouteName>(
  name: Name,
  request: RequestOf<Name>,
  signal?: AbortSignal,
): Promise<AnswerOf<Name>> {
  return JSON.parse(await fetchText('POST', `api/${name}`, request, signal));
}

type Method = 'GET' | 'POST' | 'PUT' | 'DELETE';

/** Calls the public API: `callApi('PUT', ['slos', dataset, id], slo)`. */
export async function callApi<Answer>(method: Method, path: string[], body?: unknown): Promise<Answer> {
  const text = await fetchText(method, `1/${path.map(encodeURIComponent).join('/')}`, body);
  return JSON.parse(text || 'null');
}
