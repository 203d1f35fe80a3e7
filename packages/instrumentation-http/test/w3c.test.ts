import { describe, expect, it } from 'vitest';
import { bodyOf, http, sendRaw, serve, serveUntraced, useHttp } from './support.js';

useHttp();

const TRACE = '12345678901234567890123456789012';
const PARENT = '1234567890123456';
const VALID = `00-${TRACE}-${PARENT}-01`;

/** What a traced service passes on, given these header lines. */
async function passOn(lines) {
  const next = await serveUntraced();
  const port = await serve(
    http.createServer(async (_, response) => response.end(await bodyOf(http.get(next.url)))),
  );
  await sendRaw(port, 'GET / HTTP/1.0', lines);
  const { traceparent, tracestate } = next.requests[0].headers;
  const [, traceId, parentId, flags] = /^00-([0-9a-f]{32})-([0-9a-f]{16})-([0-9a-f]{2})$/.exec(traceparent);
  expect(parentId).not.toBe(PARENT);
  return { traceId, flags, tracestate };
}

describe('traceparent', () => {
  it.each([
    [`TraceParent: \t${VALID} \t`, '01'],
    [`traceparent: 00-${TRACE}-${PARENT}-00`, '00'],
    [`traceparent: 00-${TRACE}-${PARENT}-03`, '03'],
    [`traceparent: 00-${TRACE}-${PARENT}-f9`, '01'],
    [`traceparent: cc-${TRACE}-${PARENT}-01`, '01'],
    [`traceparent: cc-${TRACE}-${PARENT}-01-what-the-future-holds`, '01'],
  ])('continues from %j', async (line, flags) => {
    expect(await passOn([line])).toEqual({ traceId: TRACE, flags, tracestate: undefined });
  });

  it.each([
    [''],
    [VALID, VALID],
    [VALID, ''],
    [`cc-${TRACE}-${PARENT}-01-tail`, VALID],
    [`${VALID}-tail`],
    [`${VALID}.`],
    [`cc-${TRACE}-${PARENT}-01.tail`],
    [`ff-${TRACE}-${PARENT}-01`],
    [`0-${TRACE}-${PARENT}-01`],
    [`00-${'0'.repeat(32)}-${PARENT}-01`],
    [`00-${TRACE}-${'0'.repeat(16)}-01`],
    [`00-${TRACE.replace('1', 'A')}-${PARENT}-01`],
    [`00-${TRACE}3-${PARENT}-01`],
    [`00-${TRACE}-${PARENT}-1`],
  ])('restarts, without the tracestate, from %j %j', async (...values) => {
    const passed = await passOn([...values.map((value) => `traceparent: ${value}`), 'tracestate: foo=1']);
    expect(passed).toMatchObject({ flags: '01', tracestate: undefined });
    expect(passed.traceId).not.toMatch(/^0+$|2345678901234567/);
  });
});

describe('tracestate', () => {
  const members = (count) => Array.from({ length: count }, (_, index) => `k${index}=v`).join(',');
  const allValueCharacters = String.fromCharCode(
    ...Array.from({ length: 95 }, (_, index) => index + 32),
  ).replace(/[,=]/g, '');
  const stateFrom = async (values) => {
    const passed = await passOn([`traceparent: ${VALID}`, ...values.map((value) => `tracestate: ${value}`)]);
    expect(passed.traceId).toBe(TRACE);
    return passed.tracestate;
  };

  it.each([
    [['foo=1,bar=2', '', 'baz=3'], 'foo=1,bar=2,baz=3'],
    [['foo=1 \t, \t,bar= 2'], 'foo=1,bar= 2'],
    [['foo=1', 'foo=2'], 'foo=1'],
    [[''], undefined],
  ])('passes %j on as %j', async (values, expected) => expect(await stateFrom(values)).toBe(expected));

  it.each([
    members(32),
    `${'z'.repeat(256)}=1`,
    `${'1'.repeat(241)}@${'v'.repeat(14)}=1`,
    `k=${'v'.repeat(256)}`,
    `a0_-*/=${allValueCharacters}`,
  ])('keeps what is at a limit (%#)', async (value) => expect(await stateFrom([value])).toBe(value));

  it.each([
    members(33),
    `${'z'.repeat(257)}=1`,
    `${'t'.repeat(242)}@v=1`,
    `t@${'v'.repeat(15)}=1`,
    `k=${'v'.repeat(257)}`,
    'FOO=1',
    'foo.bar=1',
    'foo =1',
    '1foo=1',
    'foo@=1',
    '@foo=1',
    'a@b@c=1',
    'foo=',
    'foo',
    'foo=a=b',
    'foo=é',
  ])('discards the list for an illegal member (%#)', async (value) =>
    expect(await stateFrom([`ok=1,${value}`])).toBeUndefined(),
  );

  it('cuts an over-long list by whole members, long ones first', async () => {
    const long = Array.from({ length: 10 }, (_, index) => `long${index}=${'v'.repeat(250)}`);
    expect(await stateFrom([[...long, 'short=1'].join(',')])).toBe(
      [...long.slice(0, 7), 'short=1'].join(','),
    );
  });

  it("goes on beside Honeycomb's header only if both name one trace", async () => {
    const lines = [`traceparent: 00-${TRACE}-${PARENT}-00`, 'tracestate: foo=1'];
    expect(await passOn([...lines, `X-Honeycomb-Trace: 1;trace_id=${TRACE},parent_id=p`])).toMatchObject({
      flags: '00',
      tracestate: 'foo=1',
    });
    expect(
      await passOn([...lines, `X-Honeycomb-Trace: 1;trace_id=${'a'.repeat(32)},parent_id=p`]),
    ).toMatchObject({ flags: '01', tracestate: undefined });
  });
});
