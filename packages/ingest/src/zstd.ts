import { HttpError } from './http.js';
import { bodyTooLarge } from './limits.js';

const FRAME_MAGIC = 0xfd2fb528;
const SKIPPABLE_FRAME_MAGIC = 0x184d2a5;
const MAX_BLOCK_BYTES = 128 * 1024;
const BLOCK = { raw: 0, repeated: 1, compressed: 2 };

interface Decoder {
  decode(compressed: Uint8Array, capacity: number): Uint8Array;
}

let decoder: Promise<Decoder> | undefined;

// libzstd as WebAssembly serves every Node alike. It decodes in one step into a buffer of our choosing, so the
// window that a frame asks for is never allocated.
async function loadDecoder(): Promise<Decoder> {
  const { ZSTDDecoder } = await import('zstddec');
  const loaded = new ZSTDDecoder();
  await loaded.init();
  return loaded;
}

function readContentSize(body: Buffer, at: number, width: number): number {
  if (width === 8) return Number(body.readBigUInt64LE(at));
  return body.readUIntLE(at, width) + (width === 2 ? 256 : 0);
}

/** Bounds on the decompressed size, from the frame and block headers of RFC 8878. Throws if they are cut short. */
function measure(body: Buffer): { least: number; most: number } {
  const total = { least: 0, most: 0 };
  let at = 0;
  while (at < body.length) {
    const magic = body.readUInt32LE(at);
    if (magic >>> 4 === SKIPPABLE_FRAME_MAGIC) {
      at += 8 + body.readUInt32LE(at + 4);
      continue;
    }
    if (magic !== FRAME_MAGIC) throw new RangeError('not a zstd frame');
    const descriptor = body.readUInt8(at + 4);
    const singleSegment = (descriptor >> 5) & 1;
    const dictionaryIdWidth = (1 << (descriptor & 3)) >> 1;
    const sizeWidth = descriptor >> 6 ? 1 << (descriptor >> 6) : singleSegment;
    at += 5 + (1 - singleSegment) + dictionaryIdWidth;
    const declared = sizeWidth ? readContentSize(body, at, sizeWidth) : undefined;
    at += sizeWidth;

    let least = 0;
    let most = 0;
    for (let last = 0; !last; ) {
      const block = body.readUIntLE(at, 3);
      const type = (block >> 1) & 3;
      const size = block >> 3;
      last = block & 1;
      least += type === BLOCK.compressed ? 0 : size;
      most += type === BLOCK.compressed ? MAX_BLOCK_BYTES : size;
      at += 3 + (type === BLOCK.repeated ? 1 : size);
    }
    if (descriptor & 4) at += 4; // checksum
    total.least += declared ?? least;
    total.most += declared ?? most;
  }
  if (at > body.length) throw new RangeError('frame is cut short');
  return total;
}

const invalid = (): HttpError => new HttpError(400, 'request body is not valid zstd');

export async function unzstd(body: Buffer, maxBytes: number): Promise<Buffer> {
  let size: ReturnType<typeof measure>;
  try {
    size = measure(body);
  } catch {
    throw invalid();
  }
  if (size.least > maxBytes) throw bodyTooLarge(maxBytes);
  if (size.most === 0) return Buffer.alloc(0);

  decoder ??= loadDecoder();
  const output = (await decoder).decode(body, Math.min(size.most, maxBytes));
  if (output.length > 0) return Buffer.from(output.buffer, output.byteOffset, output.length);
  // The decoder reports every failure as empty output, so the bounds have to tell which it was.
  if (size.most <= maxBytes) throw invalid();
  throw new HttpError(413, `request body is larger than ${maxBytes} bytes, or is not valid zstd`);
}
