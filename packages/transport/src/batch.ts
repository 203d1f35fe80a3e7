/** A batch is closed once it holds this much. With one more record, it is still below the 5 MB limit. */
export const BATCH_BYTES = 960 * 1024;
const FULL_SIZE = 1024 * 1024;
const LARGEST_SMALL_SIZE = 64 * 1024;
const MAX_SPARE_BUFFERS = 2;
const EMPTY = Buffer.alloc(0);

const spareBuffers: Buffer[] = [];

/** Steady traffic reuses a few full-size buffers. Other batches start small, as there may be thousands. */
function allocate(bytes: number): Buffer {
  if (bytes > FULL_SIZE) return Buffer.allocUnsafeSlow(bytes);
  return (
    spareBuffers.pop() ?? Buffer.allocUnsafeSlow(bytes * 2 <= LARGEST_SMALL_SIZE ? bytes * 2 : FULL_SIZE)
  );
}

/** What only some records have. */
export interface RecordDetail {
  metadata: unknown;
  group: object | undefined;
  /** The events that the record stands for: an OTLP span holds its events and links. */
  weight: number;
}

/** Encoded records for one request, end to end in one buffer, with a spare byte after them. */
export class Batch {
  buffer: Buffer = EMPTY;
  length = 0;
  events = 0;
  /** Where each record ends. */
  readonly ends: number[] = [];
  readonly details: (RecordDetail | undefined)[] = [];
  closedAt = 0;
  /** Failures while other batches were getting through. */
  strikes = 0;
  #firstByte = 0;

  /** `serial` is the order of opening; the parts of a batch keep it. */
  constructor(readonly serial: number) {}

  append(source: Buffer, start: number, end: number, detail: RecordDetail | undefined): void {
    const length = this.length + end - start;
    if (length >= this.buffer.length) this.#moveTo(allocate(length + 1));
    this.buffer.set(new Uint8Array(source.buffer, source.byteOffset + start, end - start), this.length);
    this.length = length;
    if (detail !== undefined) this.details[this.ends.length] = detail;
    this.ends.push(length);
    this.events += detail === undefined ? 1 : detail.weight;
  }

  startOf(index: number): number {
    return this.ends[index - 1] ?? 0;
  }

  weightOf(index: number): number {
    return this.details[index]?.weight ?? 1;
  }

  /** A new batch of some of these records. */
  pick(indexes: number[]): Batch {
    const part = new Batch(this.serial);
    for (const index of indexes) {
      const start = part.length;
      part.append(this.buffer, this.startOf(index), this.startOf(index + 1), this.details[index]);
      // Framing may have overwritten the first record's leading byte.
      if (index === 0) part.buffer[start] = this.#firstByte;
    }
    part.close(this.closedAt);
    part.strikes = this.strikes;
    return part;
  }

  close(time: number): void {
    this.closedAt = time;
    this.#firstByte = this.buffer[0] as number;
  }

  /** Gives up unused room, so that a batch that has to wait costs what it is counted as. */
  compact(): void {
    if (this.length + 1 < this.buffer.length) this.#moveTo(Buffer.allocUnsafeSlow(this.length + 1));
  }

  release(): void {
    if (this.buffer.length === FULL_SIZE && spareBuffers.length < MAX_SPARE_BUFFERS)
      spareBuffers.push(this.buffer);
    this.buffer = EMPTY;
  }

  #moveTo(target: Buffer): void {
    this.buffer.copy(target, 0, 0, this.length);
    this.release();
    this.buffer = target;
  }
}
