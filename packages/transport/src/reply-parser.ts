import { ByteWriter } from './byte-writer.js';

export interface HttpReply {
  status: number;
  /** By lower-case name. */
  headers: Record<string, string | undefined>;
  body: Buffer;
}

export interface ParsedReply extends HttpReply {
  /** Whether the connection can take another request. */
  staysOpen: boolean;
}

type Head = Omit<ParsedReply, 'body'>;
/** Pauses whenever it runs out of input. */
type Reading<Result> = Generator<undefined, Result>;

const MAX_HEAD_BYTES = 64 * 1024;
const MAX_REPLY_BYTES = 16 * 1024 * 1024;
const LINE_FEED = 0x0a;
const STATUS_LINE = /^HTTP\/1\.([01]) ([1-9]\d\d)(?: |$)/;
const HEADER_NAME = /^([\w!#$%&'*+.^`|~-]+):/;
const CHUNK_SIZE = /^([\da-f]+)[ \t]*(?:;|$)/i;

export function checkReplySize(bytes: number): void {
  if (bytes > MAX_REPLY_BYTES) throw new Error('the reply is over 16 MiB');
}

export function closedEarly(): Error {
  return new Error('the connection closed before a whole reply came');
}

function invalid(part: string): Error {
  return new Error(`the reply is not valid HTTP/1 (bad ${part})`);
}

function tokensOf(header = ''): string[] {
  return header.split(',').map((token) => token.trim().toLowerCase());
}

/** Reads one HTTP/1 reply, as RFC 9112 has it, from bytes that may come in any pieces. */
export class ReplyParser {
  readonly #reading: Reading<ParsedReply>;
  readonly #body = new ByteWriter();
  #unread: Buffer = Buffer.alloc(0);
  #received = 0;
  #hasEnded = false;

  constructor(method: string) {
    this.#reading = this.#reply(method);
  }

  /** Returns the reply once it is whole. Throws if it is malformed or too long. */
  push(bytes: Buffer): ParsedReply | undefined {
    this.#received += bytes.length;
    checkReplySize(this.#received);
    this.#unread = bytes;
    return this.#reading.next().value;
  }

  /** For when the server has closed the connection. Throws unless that is how the reply ends. */
  end(): ParsedReply | undefined {
    this.#hasEnded = true;
    return this.#reading.next().value;
  }

  *#reply(method: string): Reading<ParsedReply> {
    let head = yield* this.#head();
    while (head.status < 200) {
      if (head.status === 101) throw new Error('the server switched to another protocol');
      head = yield* this.#head();
    }
    // Of a proxy's answer to CONNECT, only the status matters.
    if (method !== 'CONNECT' && head.status !== 204 && head.status !== 304) yield* this.#content(head);
    const body = this.#body.buffer.subarray(0, this.#body.length);
    // Bytes after the reply would be taken for the start of the next.
    return { ...head, body, staysOpen: head.staysOpen && !this.#hasEnded && this.#unread.length === 0 };
  }

  *#head(): Reading<Head> {
    const [, minorVersion, status] = STATUS_LINE.exec(yield* this.#headLine()) ?? [];
    if (!status) throw invalid('status line');
    const headers: Head['headers'] = Object.create(null);
    for (let line = yield* this.#headLine(); line !== ''; line = yield* this.#headLine()) {
      const name = HEADER_NAME.exec(line)?.[1]?.toLowerCase();
      if (!name) throw invalid('header');
      const value = line.slice(name.length + 1).trim();
      headers[name] = name in headers ? `${headers[name]}, ${value}` : value;
    }
    const asked = tokensOf(headers.connection);
    const staysOpen = !asked.includes('close') && (minorVersion === '1' || asked.includes('keep-alive'));
    return { status: Number(status), headers, staysOpen };
  }

  *#content({ headers }: Head): Reading<void> {
    const { 'transfer-encoding': coding, 'content-length': length } = headers;
    if (coding !== undefined) {
      if (coding.toLowerCase() !== 'chunked') throw invalid('transfer-encoding');
      yield* this.#chunks();
    } else if (length !== undefined) {
      if (!/^\d+$/.test(length)) throw invalid('content-length');
      yield* this.#keep(Number(length));
    } else {
      for (; !this.#hasEnded; yield) this.#body.bytes(this.#take(this.#unread.length));
    }
  }

  *#chunks(): Reading<void> {
    for (;;) {
      const size = Number.parseInt(CHUNK_SIZE.exec(yield* this.#line())?.[1] ?? '', 16);
      if (Number.isNaN(size)) throw invalid('chunk size');
      if (size === 0) break;
      yield* this.#keep(size);
      if ((yield* this.#line()) !== '') throw invalid('chunk');
    }
    // Trailers.
    while ((yield* this.#line()) !== '');
  }

  *#keep(count: number): Reading<void> {
    for (const end = this.#body.length + count; this.#body.length < end; ) {
      yield* this.#input();
      this.#body.bytes(this.#take(end - this.#body.length));
    }
  }

  *#headLine(): Reading<string> {
    const line = yield* this.#line();
    if (this.#received - this.#unread.length <= MAX_HEAD_BYTES) return line;
    throw new Error("the reply's headers are over 64 KiB");
  }

  *#line(): Reading<string> {
    for (let line = ''; ; ) {
      yield* this.#input();
      const feedAt = this.#unread.indexOf(LINE_FEED);
      line += this.#take(feedAt === -1 ? this.#unread.length : feedAt + 1).toString('latin1');
      if (line.length > MAX_HEAD_BYTES) throw new Error('a line of the reply is over 64 KiB');
      if (feedAt !== -1) return line.slice(0, line.endsWith('\r\n') ? -2 : -1);
    }
  }

  *#input(): Reading<void> {
    for (; this.#unread.length === 0; yield) {
      if (this.#hasEnded) throw closedEarly();
    }
  }

  #take(most: number): Buffer {
    const taken = this.#unread.subarray(0, most);
    this.#unread = this.#unread.subarray(taken.length);
    return taken;
  }
}
