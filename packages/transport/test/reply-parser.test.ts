import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ReplyParser } from '../src/reply-parser.js';

const OK = 'HTTP/1.1 200 OK\r\n';
const CHUNKED = `${OK}transfer-encoding: chunked\r\n\r\n`;

/** Feeds `text` in pieces of the given sizes, over and over, and then closes the connection. */
function parse(text, sizes = [Number.POSITIVE_INFINITY], method = 'POST') {
  const bytes = Buffer.from(text, 'latin1');
  const parser = new ReplyParser(method);
  for (let at = 0, piece = 0; at < bytes.length; piece++) {
    const next = at + sizes[piece % sizes.length];
    const reply = parser.push(bytes.subarray(at, next));
    if (reply) return reply;
    at = next;
  }
  return parser.end();
}

const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });
const part = fc.oneof(
  fc.uint8Array({ minLength: 1, maxLength: 40 }).map((bytes) => Buffer.from(bytes).toString('latin1')),
  fc.constantFrom('\r\n', '0\r\n\r\n', OK),
);
const FRAMINGS = {
  length: (parts) => `Content-Length: ${parts.join('').length}\r\n\r\n${parts.join('')}`,
  chunks: (parts) =>
    `Transfer-Encoding: Chunked\r\n\r\n${parts.map((text) => `${text.length.toString(16)}\r\n${text}\r\n`).join('')}0\r\n\r\n`,
  'chunks with extras': (parts) =>
    `transfer-encoding:chunked\r\ncontent-length: 1\r\n\r\n${parts.map((text) => `0${text.length.toString(16).toUpperCase()};a=b\r\n${text}\r\n`).join('')}0\r\nTrailer: x\r\n\r\n`,
  closing: (parts) => `\r\n${parts.join('')}`,
};
const replies = fc
  .record({
    hints: fc.constantFrom('', 'HTTP/1.1 100 Continue\r\n\r\n', 'HTTP/1.1 103\r\nlink: </a>\r\n\r\n'),
    status: fc.constantFrom(200, 202, 400, 429, 503),
    framing: fc.constantFrom(...Object.keys(FRAMINGS)),
    parts: fc.array(part),
  })
  .map((reply) => ({
    ...reply,
    text: `${reply.hints}HTTP/1.1 ${reply.status} Some words\r\nRetry-After: \t7 \r\n${FRAMINGS[reply.framing](reply.parts)}`,
  }));

it('reads any reply, however it is framed and however it arrives', () => {
  const property = fc.property(replies, sizes, ({ text, status, framing, parts }, pieces) => {
    const reply = parse(text, pieces);
    expect(reply).toMatchObject({
      status,
      headers: { 'retry-after': '7' },
      staysOpen: framing !== 'closing',
    });
    expect(reply.headers.link).toBeUndefined();
    expect(reply.body.toString('latin1')).toBe(parts.join(''));
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

it('never takes a reply that is cut short for a whole one', () => {
  const delimited = replies.filter(({ framing }) => framing !== 'closing');
  const property = fc.property(delimited, sizes, fc.nat(), ({ text }, pieces, cut) => {
    expect(() => parse(text.slice(0, cut % text.length), pieces)).toThrow('closed before a whole reply');
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

it('gives a damaged reply one outcome, however it arrives, and any error is its own', () => {
  function outcomeOf(text, pieces) {
    try {
      const { status, body } = parse(text, pieces);
      return `${status} ${body.toString('hex')}`;
    } catch (error) {
      expect(error.message).toMatch(/^the (reply|connection|server) /);
      return error.message;
    }
  }
  const property = fc.property(replies, sizes, fc.nat(), part, ({ text }, pieces, place, damage) => {
    const at = place % text.length;
    const damaged = text.slice(0, at) + damage + text.slice(at + 1);
    expect(outcomeOf(damaged, pieces)).toBe(outcomeOf(damaged));
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

it.each([
  ['HTTP/1.1 204 No Content\r\n\r\n', true],
  ['HTTP/1.1 304 Not Modified\r\ncontent-length: 9\r\n\r\n', true],
  ['HTTP/1.1 200\ncontent-length: 0\n\n', true],
  [`${OK}connection: TE\r\nconnection: Close\r\ncontent-length: 0\r\n\r\n`, false],
  ['HTTP/1.0 200 OK\r\ncontent-length: 0\r\n\r\n', false],
  ['HTTP/1.0 200 OK\r\nConnection: Keep-Alive\r\ncontent-length: 0\r\n\r\n', true],
  [`${OK}content-length: 0\r\n\r\n${OK}`, false],
])('finds no body in %j, and that the connection stays open: %s', (text, staysOpen) => {
  expect(parse(text)).toMatchObject({ body: Buffer.alloc(0), staysOpen });
});

it("takes a proxy's answer to CONNECT at the end of its headers", () => {
  expect(new ReplyParser('CONNECT').push(Buffer.from(`${OK}\r\n`))).toMatchObject({ status: 200 });
});

it('keeps a header of any name as text', () => {
  const { headers } = parse(`${OK}__proto__: a\r\nconstructor: b\r\n\r\n`);
  expect(Object.entries(headers).join(' ')).toBe('__proto__,a constructor,b');
});

it.each([
  ['bad status line', 'HTTP/2 200\r\n\r\n'],
  ['bad header', `${OK}no colon\r\n\r\n`],
  ['bad content-length', `${OK}content-length: -1\r\n\r\n`],
  ['bad content-length', `${OK}content-length: 1\r\ncontent-length: 2\r\n\r\nab`],
  ['bad transfer-encoding', `${OK}transfer-encoding: gzip, chunked\r\n\r\n`],
  ['bad chunk size', `${CHUNKED}1x\r\na\r\n`],
  ['bad chunk)', `${CHUNKED}1\r\nab\r\n`],
  ['headers are over 64 KiB', OK + 'a: b\r\n'.repeat(11_000)],
  ['headers are over 64 KiB', 'HTTP/1.1 100 Continue\r\n\r\n'.repeat(3000)],
  ['line of the reply is over 64 KiB', CHUNKED + '0'.repeat(66_000)],
  ['over 16 MiB', `${CHUNKED}ffffffffffffffffff\r\n${' '.repeat(2 ** 24)}`],
])('refuses a reply, saying "%s" (%#)', (cause, text) => {
  expect(() => parse(text, [4096])).toThrow(cause);
});
