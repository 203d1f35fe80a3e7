import { sha1Prefix } from './sha1.js';

const MAX_UINT32 = 0xffffffff;

export type Sampler = (traceId: string) => boolean;

/** Every Beeline, in any language, makes the same decision for one trace id and rate. */
export function deterministicSampler(sampleRate: number): Sampler {
  if (sampleRate <= 1) return () => true;
  const highestKept = Math.floor(MAX_UINT32 / sampleRate);
  return (traceId) => sha1Prefix(String(traceId)) <= highestKept;
}
