import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { startHive } from '../dist/index.js';

const cleanups = [];
afterAll(async () => {
  for (const cleanup of cleanups.reverse()) await cleanup();
});

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'waggle-hive-'));
  cleanups.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function clientOf(url, key = undefined) {
  async function call(method, path, body = undefined) {
    const headers = key ? { 'x-honeycomb-team': key } : {};
    const response = await fetch(url + path, { method, headers, body: JSON.stringify(body) });
    const text = await response.text();
    const isJson = response.headers.get('content-type') === 'application/json';
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }
  async function ok(method, path, body = undefined) {
    const reply = await call(method, path, body);
    if (reply.status >= 300)
      throw new Error(`${method} ${path}: ${reply.status} ${JSON.stringify(reply.body)}`);
    return reply.body;
  }
  return {
    url,
    call,
    get: (path) => ok('GET', path),
    post: (path, body = {}) => ok('POST', path, body),
    put: (path, body) => ok('PUT', path, body),
    async send(dataset, events) {
      const outcomes = await ok('POST', `/1/batch/${encodeURIComponent(dataset)}`, events);
      expect(outcomes.filter(({ status }) => status !== 202)).toEqual([]);
    },
    /** The rows of a query's results. */
    async rows(dataset, query) {
      return (await ok('POST', '/api/query', { dataset, query })).data.results.map(({ data }) => data);
    },
    async exported(dataset = '__all__') {
      const lines = (await ok('POST', '/api/export', { dataset })).split('\n');
      return lines.filter(Boolean).map((line) => JSON.parse(line));
    },
  };
}

export async function openHive(options = {}) {
  const { data = tempFolder(), key } = options as { data?: string; key?: string };
  const warnings = [];
  const hive = await startHive({ port: 0, data, onWarning: (message) => warnings.push(message), ...options });
  cleanups.push(hive.close);
  return { ...clientOf(hive.url, key), data, warnings, close: hive.close };
}

export const events = (...fields) => fields.map((data) => ({ data }));
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Rounds every number, so that sums taken in another order compare equal. */
export const rounded = (value) =>
  JSON.parse(
    JSON.stringify(value, (_, each) => (typeof each === 'number' ? Number(each.toPrecision(10)) : each)),
  );
