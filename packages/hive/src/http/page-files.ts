import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { ApiError } from '../errors.js';

const PAGE_FOLDER = join(__dirname, '..', 'page');
/** No segment may start with a dot, so no path leaves the folder. */
const FILE_PATH = /^(\/[\w-][\w.-]*)+$/;
const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

export async function servePageFile(path: string, response: ServerResponse): Promise<void> {
  const file = path === '/' ? '/index.html' : path;
  const type = CONTENT_TYPES[extname(file)];
  const content =
    type && FILE_PATH.test(file) && (await readFile(join(PAGE_FOLDER, file)).catch(() => undefined));
  if (!content)
    throw new ApiError(404, path === '/' ? 'The page has not been built.' : 'The hive has no such route.');
  response.writeHead(200, { 'content-type': type, 'content-length': content.length }).end(content);
}
