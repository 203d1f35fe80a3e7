// One call for random bytes serves hundreds of ids, and one for hex serves dozens.
const bytes = Buffer.allocUnsafeSlow(8192);
/** Small, since an id is a slice of its text and keeps that alive. */
const BYTES_PER_TEXT = 512;

let bytesUsed = bytes.length;
let text = '';
let textUsed = 0;

function refill(): void {
  if (bytesUsed === bytes.length) {
    (require('node:crypto') as typeof import('node:crypto')).randomFillSync(bytes);
    bytesUsed = 0;
  }
  bytesUsed += BYTES_PER_TEXT;
  text = bytes.toString('hex', bytesUsed - BYTES_PER_TEXT, bytesUsed);
  textUsed = 0;
}

function randomHex(digits: number): string {
  if (textUsed + digits > text.length) refill();
  textUsed += digits;
  return text.slice(textUsed - digits, textUsed);
}

export function newTraceId(): string {
  return randomHex(32);
}

export function newSpanId(): string {
  return randomHex(16);
}
