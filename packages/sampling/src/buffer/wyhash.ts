// wyhash as in github.com/dgryski/go-wyhash at c4841ae36371, which Refinery pins. Other editions differ.

const P0 = 0xa0761d6478bd642fn;
const P1 = 0xe7037ed1a0b428dbn;
const P2 = 0x8ebc6af09c88c6e3n;
const P3 = 0x589965cc75374cc3n;
const P4 = 0x1d8e4e27c47d124fn;

function fold(a: bigint, b: bigint): bigint {
  const product = a * b;
  return (product >> 64n) ^ BigInt.asUintN(64, product);
}

export function wyhash(bytes: Buffer, seed: bigint): bigint {
  const { length } = bytes;
  if (length === 0) return seed;
  const word = (at: number) => bytes.readBigUInt64LE(at);
  const half = (at: number) => BigInt(bytes.readUInt32LE(at));
  const swapped = (at: number) => (half(at) << 32n) | half(at + 4);
  const byte = (at: number) => BigInt(bytes[at] as number);

  let [left, right, at] = [seed, seed, 0];
  const pair = (state: bigint, from: number, first: bigint, second: bigint) =>
    fold(word(from) ^ state ^ first, word(from + 8) ^ state ^ second);
  while (length - at > 256) {
    for (const end = at + 256; at < end; at += 64) {
      left = pair(left, at, P0, P1) ^ pair(left, at + 16, P2, P3);
      right = pair(right, at + 32, P1, P2) ^ pair(right, at + 48, P3, P0);
    }
  }
  for (; length - at > 32; at += 32) {
    left = pair(left, at, P0, P1);
    right = pair(right, at + 16, P2, P3);
  }

  const rest = length - at;
  let words: bigint[];
  if (rest < 4) words = [(byte(at) << 16n) | (byte(at + (rest >> 1)) << 8n) | byte(length - 1)];
  else if (rest <= 8) words = [half(at), half(length - 4)];
  else
    words = [
      ...[0, 8, 16].filter((from) => from + 8 < rest).map((from) => swapped(at + from)),
      swapped(length - 8),
    ];
  const [a = 0n, b = 0n, c, d = 0n] = words;
  left = fold(a ^ left ^ P0, b ^ left ^ P1);
  if (c !== undefined) right = fold(c ^ right ^ P2, d ^ right ^ P3);
  return fold(left ^ right, BigInt(length) ^ P4);
}
