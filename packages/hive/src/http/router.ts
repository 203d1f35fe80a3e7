import type { ServerResponse } from 'node:http';
import { ApiError } from '../errors.js';
import type { Input } from '../input.js';
import { slugOf } from '../store/dataset.js';

export interface Call {
  /** The path's `:dataset`, as a slug. */
  dataset: string;
  id: string;
  search: URLSearchParams;
  body: Input;
  /** The hive's address as the caller knows it. */
  origin: string;
  response: ServerResponse;
}

/** Gives the reply's JSON, or nothing for a 204. It may set a status or headers, or answer by itself. */
export type Handler = (call: Call) => unknown;

/** By method and path, such as `GET /1/markers/:dataset/:id`. */
export type Routes = Record<string, Handler>;

export function created<T>({ response }: Call, body: T): T {
  response.statusCode = 201;
  return body;
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new ApiError(400, 'The path is not valid URL encoding.');
  }
}

export class Router {
  readonly #routes: { method: string; pattern: RegExp; handler: Handler }[];

  constructor(routes: Routes) {
    this.#routes = Object.entries(routes).map(([route, handler]) => {
      const [method = '', path = ''] = route.split(' ');
      return { method, pattern: new RegExp(`^${path.replace(/:(\w+)/g, '(?<$1>[^/]+)')}/?$`), handler };
    });
  }

  match(
    method: string,
    path: string,
    response: ServerResponse,
  ): Pick<Call, 'dataset' | 'id'> & { handler: Handler } {
    const candidates = this.#routes.filter(({ pattern }) => pattern.test(path));
    if (candidates.length === 0) throw new ApiError(404, 'The hive has no such route.');
    const route = candidates.find((each) => each.method === method);
    if (!route) {
      const allowed = candidates.map((each) => each.method).join(', ');
      response.setHeader('allow', allowed);
      throw new ApiError(405, `This route takes ${allowed}.`);
    }
    const { dataset = '', id = '' } = route.pattern.exec(path)?.groups ?? {};
    return { handler: route.handler, dataset: slugOf(decode(dataset)), id: decode(id) };
  }
}
