import { hash } from 'node:crypto';

const MAX_LENGTH = 200;

/** A stand-in for text that is remembered as a key, so that long ids and values cannot fill memory. */
export function bounded(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  // A slice alone would keep the whole text alive.
  return Buffer.from(text.slice(0, MAX_LENGTH - 40) + hash('sha1', text)).toString();
}
