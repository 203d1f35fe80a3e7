import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import zlib, { unzipSync } from 'node:zlib';
import { closeServer, listen, waitFor } from 'waggle-testkit';
import type { Usage } from './probe.js';

export interface Server {
  url: string;
  usage(): Promise<Usage>;
  stop(): Promise<void>;
}

export interface Sink {
  url: string;
  close(): Promise<void>;
}

const CLI = join(dirname(require.resolve('@waggle/cli/package.json')), 'bin/waggle.js');
const EVENT_MARK = Buffer.from('"samplerate":');

async function start(script: string, args: string[]): Promise<Server> {
  const child = fork(script, args, { execArgv: ['--require', join(__dirname, 'probe.js')], silent: true });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on('data', (chunk) => {
      output += chunk;
    });
  }
  const url = await waitFor(() => {
    if (child.exitCode !== null) throw new Error(output);
    return /listening on (\S+)\n/.exec(output)?.[1];
  });
  return {
    url,
    async usage() {
      child.send('usage');
      return (await once(child, 'message'))[0];
    },
    async stop() {
      child.kill('SIGKILL');
      await once(child, 'exit');
    },
  };
}

export function startParseOnly(): Promise<Server> {
  return start(join(__dirname, 'parse-only.js'), []);
}

export async function startRelay(upstream: string, rules: object, config: object): Promise<Server> {
  const folder = mkdtempSync(join(tmpdir(), 'waggle-bench-'));
  const flags = Object.entries({ rules, config }).flatMap(([name, content]) => {
    writeFileSync(join(folder, name), JSON.stringify(content));
    return [`--${name}`, join(folder, name)];
  });
  try {
    return await start(CLI, ['relay', '--port', '0', '--upstream', upstream, ...flags]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function metricsOf({ url }: Server): Promise<(name: string) => number> {
  const text = await (await fetch(`${url}/metrics`)).text();
  return (name) => Number(new RegExp(`^${name} (.+)$`, 'm').exec(text)?.[1]);
}

/** An upstream that acknowledges events without parsing them, to leave the cores to the relay. */
export async function startSink(): Promise<Sink> {
  const { zstdDecompressSync } = zlib as unknown as { zstdDecompressSync: typeof unzipSync };
  const decoders: Record<string, typeof unzipSync> = { gzip: unzipSync, zstd: zstdDecompressSync };
  const server = createServer(async (request, response) => {
    const raw = await buffer(request).catch(() => undefined);
    if (!raw) return;
    const body = decoders[request.headers['content-encoding'] ?? '']?.(raw) ?? raw;
    let count = 0;
    for (let at = body.indexOf(EVENT_MARK); at >= 0; at = body.indexOf(EVENT_MARK, at + 1)) count++;
    response.end(JSON.stringify(Array(count).fill({ status: 202 })));
  });
  return { url: `http://127.0.0.1:${await listen(server)}`, close: () => closeServer(server) };
}
