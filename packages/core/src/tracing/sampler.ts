const MAX_UINT32 = 0xffffffff;

export type Sampler = (traceId: string) => boolean;

/** Every Beeline, in any language, makes the same decision for one trace id and rate. */
export function deterministicSampler(sampleRate: number): Sampler {
  if (sampleRate <= 1) return () => true;
  const { hash }: typeof import('node:crypto') = require('node:crypto');
  const highestKept = Math.floor(MAX_UINT32 / sampleRate);
  return (traceId) => Number.parseInt(hash('sha1', String(traceId)).slice(0, 8), 16) <= highestKept;
}
