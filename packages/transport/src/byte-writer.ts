import { fitString, quote } from './values.js';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
/** Past this length, a call into Node beats a loop. */
const LOOP_LIMIT = 96;

const WORD_BYTES = 8;
const MAX_WORDS = 8;

/** Text encoded once and written many times. A short one is copied as doubles; no UTF-8 reads as a NaN. */
export class Literal {
  readonly length: number;
  readonly bytes: Uint8Array | undefined;
  readonly words: number[] = [];

  constructor(text: string) {
    const source = Buffer.from(text);
    this.length = source.length;
    // A copy, since a slice of Node's shared pool would keep all of that pool alive.
    this.bytes = source.length > MAX_WORDS * WORD_BYTES ? new Uint8Array(source) : undefined;
    if (this.bytes) return;
    const padded = Buffer.concat([source], source.length + WORD_BYTES);
    for (let at = 0; at < source.length; at += WORD_BYTES) this.words.push(padded.readDoubleLE(at));
  }
}

/** A buffer that grows as it is written to. */
export class ByteWriter {
  buffer = Buffer.allocUnsafeSlow(16 * 1024);
  view = new DataView(this.buffer.buffer);
  length = 0;

  /** Makes room for `bytes` more. */
  reserve(bytes: number): void {
    if (this.length + bytes > this.buffer.length) this.#grow(bytes);
  }

  #grow(bytes: number): void {
    const larger = Buffer.allocUnsafeSlow(2 * (this.length + bytes));
    this.buffer.copy(larger, 0, 0, this.length);
    this.buffer = larger;
    this.view = new DataView(larger.buffer);
  }

  byte(value: number): void {
    this.reserve(1);
    this.buffer[this.length++] = value;
  }

  bytes(source: Uint8Array): void {
    this.reserve(source.length);
    this.buffer.set(source, this.length);
    this.length += source.length;
  }

  literal({ length, bytes, words }: Literal): void {
    this.reserve(length + WORD_BYTES);
    if (bytes !== undefined) {
      this.buffer.set(bytes, this.length);
    } else {
      const { view } = this;
      for (let index = 0, at = this.length; index < words.length; index++, at += WORD_BYTES) {
        view.setFloat64(at, words[index] as number, true);
      }
    }
    this.length += length;
  }

  utf8(text: string): void {
    const count = text.length;
    this.reserve(count * 3);
    const { buffer, length: start } = this;
    let seen = 0;
    if (count <= LOOP_LIMIT) {
      for (let index = 0; index < count; index++) {
        const code = text.charCodeAt(index);
        seen |= code;
        buffer[start + index] = code;
      }
    }
    this.length += count <= LOOP_LIMIT && seen < 0x80 ? count : buffer.write(text, start);
  }

  /** A JSON string, cut to the limit on strings. */
  jsonString(text: string): void {
    if (text.length > LOOP_LIMIT || !this.#plainJsonString(text)) this.utf8(quote(fitString(text)));
  }

  #plainJsonString(text: string): boolean {
    const count = text.length;
    this.reserve(count + 2);
    const { buffer } = this;
    let at = this.length;
    buffer[at++] = QUOTE;
    for (let index = 0; index < count; index++) {
      const code = text.charCodeAt(index);
      if (code < 0x20 || code > 0x7e || code === QUOTE || code === BACKSLASH) return false;
      buffer[at++] = code;
    }
    buffer[at++] = QUOTE;
    this.length = at;
    return true;
  }

  /** Exactly `count` decimal digits of an integer from 0 to 2^31 - 1. */
  digits(value: number, count: number): void {
    this.reserve(count);
    const { buffer, length: start } = this;
    for (let at = start + count - 1, rest = value | 0; at >= start; at--) {
      const next = (rest / 10) | 0;
      buffer[at] = 0x30 + rest - next * 10;
      rest = next;
    }
    this.length += count;
  }

  /** The same text as `JSON.stringify`. Counts and durations, to the nanosecond, make no string. */
  jsonNumber(value: number): void {
    const millionths = Math.round(value * 1e6);
    if (!(value >= 0 && value < 1e9 && millionths / 1e6 === value)) {
      this.utf8(Number.isFinite(value) ? String(value) : 'null');
      return;
    }
    const whole = value | 0;
    let count = 1;
    for (let bound = 10; whole >= bound; bound *= 10) count++;
    this.digits(whole, count);
    if (whole === value) return;
    this.byte(0x2e);
    this.digits(millionths - whole * 1e6, 6);
    while (this.buffer[this.length - 1] === 0x30) this.length--;
  }
}
