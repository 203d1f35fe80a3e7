/** What one block of SHA-1 holds beside its padding. */
const MAX_BLOCK_TEXT = 55;
const FIRST_WORD = 0x67452301;

const schedule = new Int32Array(80);

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

/** False if the text is not ASCII that fits one block. */
function fillBlock(text: string): boolean {
  const { length } = text;
  if (length > MAX_BLOCK_TEXT) return false;
  let word = 0;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) return false;
    word = (word << 8) | code;
    schedule[index >> 2] = word;
  }
  // The padding: one set bit, zeros, and the length in bits.
  schedule[length >> 2] = ((word << 8) | 0x80) << (24 - 8 * (length & 3));
  for (let index = (length >> 2) + 1; index < 15; index++) schedule[index] = 0;
  schedule[15] = length * 8;
  return true;
}

function mix(round: number, b: number, c: number, d: number): number {
  if (round < 20) return (((b & c) | (~b & d)) + 0x5a827999) | 0;
  if (round < 40) return ((b ^ c ^ d) + 0x6ed9eba1) | 0;
  if (round < 60) return (((b & c) | (b & d) | (c & d)) + (0x8f1bbcdc | 0)) | 0;
  return ((b ^ c ^ d) + (0xca62c1d6 | 0)) | 0;
}

function wordBefore(round: number, distance: number): number {
  return schedule[round - distance] as number;
}

function wordFor(round: number): number {
  if (round < 16) return wordBefore(round, 0);
  const earlier = wordBefore(round, 3) ^ wordBefore(round, 8) ^ wordBefore(round, 14);
  const word = rotate(earlier ^ wordBefore(round, 16), 1);
  schedule[round] = word;
  return word;
}

/**
 * The first four bytes of a text's SHA-1. A trace id is hashed here, because the call into OpenSSL
 * was the dearest step of a sampled-out request.
 */
export function sha1Prefix(text: string): number {
  if (!fillBlock(text)) {
    const { hash }: typeof import('node:crypto') = require('node:crypto');
    return hash('sha1', text, 'buffer').readUInt32BE();
  }
  let a = FIRST_WORD;
  let b = 0xefcdab89 | 0;
  let c = 0x98badcfe | 0;
  let d = 0x10325476;
  let e = 0xc3d2e1f0 | 0;
  for (let round = 0; round < 80; round++) {
    const next = (rotate(a, 5) + mix(round, b, c, d) + e + wordFor(round)) | 0;
    e = d;
    d = c;
    c = rotate(b, 30);
    b = a;
    a = next;
  }
  return (FIRST_WORD + a) >>> 0;
}
