import zlib from 'node:zlib';
import type { Compression } from './options.js';

type Done = (error: Error | null, result: Buffer) => void;

// Node has these from 22.15.
const { zstdCompress } = zlib as { zstdCompress?: (body: Buffer, options: object, done: Done) => void };
const { ZSTD_c_compressionLevel: LEVEL = 0, ZSTD_c_hashLog: HASH_LOG = 0 } = zlib.constants as Record<
  string,
  number
>;
/** Spans repeat their near neighbours, so a table that fits the cache finds as much, sooner. */
const ZSTD_PARAMS = { [LEVEL]: 1, [HASH_LOG]: 12 };

let lastJob: Promise<unknown> = Promise.resolve();

export function available(wanted: Compression): Compression {
  return wanted === 'zstd' && !zstdCompress ? 'gzip' : wanted;
}

function run(body: Buffer, encoding: Compression): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const done: Done = (error, result) => (error ? reject(error) : resolve(result));
    // Room for the whole result saves trips to the thread pool.
    const chunkSize = 1024 + Math.floor(body.length / 12);
    if (encoding === 'zstd') zstdCompress?.(body, { chunkSize, params: ZSTD_PARAMS }, done);
    else zlib.gzip(body, { chunkSize, level: 2 }, done);
  });
}

/** Never shares memory with `body`. One job runs at a time: the thread pool is the app's too. */
export function compress(body: Buffer, encoding: Compression): Promise<Buffer> {
  if (encoding === 'none') return Promise.resolve(Buffer.from(body));
  const job = lastJob.then(() => run(body, encoding));
  const forget = () => {};
  lastJob = job.then(forget, forget);
  return job;
}
