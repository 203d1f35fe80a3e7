import zlib from 'node:zlib';
import type { Compression } from './options.js';

type Done = (error: Error | null, result: Buffer) => void;

// Node has these from 22.15.
const { zstdCompress, zstdCompressSync } = zlib as {
  zstdCompress?: (body: Buffer, options: object, done: Done) => void;
  zstdCompressSync?: (body: Buffer, options: object) => Buffer;
};
const { ZSTD_c_compressionLevel: LEVEL = 0, ZSTD_c_hashLog: HASH_LOG = 0 } = zlib.constants as Record<
  string,
  number
>;
/** Spans repeat their near neighbours, so a table that fits the cache finds as much, sooner. */
const ZSTD_PARAMS = { [LEVEL]: 1, [HASH_LOG]: 12 };
/** Up to this size, the work is brief, and skipping the thread pool saves CPU. */
const MAX_INLINE_BYTES = 64 * 1024;

let lastJob: Promise<unknown> = Promise.resolve();

export function available(wanted: Compression): Compression {
  return wanted === 'zstd' && !zstdCompress ? 'gzip' : wanted;
}

function optionsFor(body: Buffer, encoding: Compression): object {
  // Room for the whole result saves trips to the thread pool.
  const chunkSize = 1024 + Math.floor(body.length / 12);
  return encoding === 'zstd' ? { chunkSize, params: ZSTD_PARAMS } : { chunkSize, level: 2 };
}

function runInline(body: Buffer, encoding: Compression): Buffer {
  const method = (encoding === 'zstd' && zstdCompressSync) || zlib.gzipSync;
  return method(body, optionsFor(body, encoding));
}

function runInPool(body: Buffer, encoding: Compression): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const done: Done = (error, result) => (error ? reject(error) : resolve(result));
    const method = (encoding === 'zstd' && zstdCompress) || zlib.gzip;
    method(body, optionsFor(body, encoding), done);
  });
}

/** Never shares memory with `body`. One job runs at a time: the thread pool is the app's too. */
export function compress(body: Buffer, encoding: Compression): Promise<Buffer> {
  if (encoding === 'none') return Promise.resolve(Buffer.from(body));
  const run = body.length <= MAX_INLINE_BYTES ? runInline : runInPool;
  const job = lastJob.then(() => run(body, encoding));
  const forget = () => {};
  lastJob = job.then(forget, forget);
  return job;
}
