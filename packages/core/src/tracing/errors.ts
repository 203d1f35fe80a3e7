import { messageOf } from '../log.js';
import { MASK, maskUrl } from '../mask.js';
import type { Fields } from './fields.js';

const MAX_CAUSES = 4;
const MAX_REMEMBERED_TEXTS = 256;
const REMEMBERED_LENGTH = 512;
const UNPARSED_BODY = 'the request body could not be parsed';

// An app rethrows a driver's error, so the spans above would record what the driver's span left out.
const safeMessages = new WeakMap<object, string>();
/** For a new error made from the old one's message. */
const safeMessagesByText = new Map<string, string>();

function textOf(error: object): string {
  // By way of a Buffer, since a slice would keep the whole of a long message alive.
  return Buffer.from(messageOf(error).slice(0, REMEMBERED_LENGTH)).toString();
}

/** From now on, any span that records this error, a copy, or one that wraps it, uses this text. */
export function rememberSafeMessage(error: unknown, message: unknown): void {
  if (typeof error !== 'object' || error === null || typeof message !== 'string') return;
  safeMessages.set(error, message);
  safeMessagesByText.set(textOf(error), message);
  const [oldest = ''] = safeMessagesByText.keys();
  if (safeMessagesByText.size > MAX_REMEMBERED_TEXTS) safeMessagesByText.delete(oldest);
}

/** `exec`, `execSync` and execa go on with the command line and the child's standard error. */
function withoutCommandLine(message: string): string | undefined {
  const start = /Command failed(?: with exit code \d+)?: /.exec(message);
  return start ? `${maskUrl(message.slice(0, start.index))}${start[0]}${MASK}` : undefined;
}

/** Express and Fastify 4 pass on the JSON parser's message, which quotes the body. That may hold a password. */
function withoutRequestBody(error: object): string | undefined {
  const { name, type, statusCode } = error as Error & { type?: string; statusCode?: number };
  const isParsers = type === 'entity.parse.failed' || (name === 'SyntaxError' && statusCode === 400);
  if (!isParsers || !messageOf(error).includes('"')) return undefined;
  rememberSafeMessage(error, UNPARSED_BODY);
  return UNPARSED_BODY;
}

function safeMessageOf(error: object, depth = 0): string | undefined {
  const own = safeMessages.get(error) ?? safeMessagesByText.get(textOf(error)) ?? withoutRequestBody(error);
  if (own !== undefined || depth === MAX_CAUSES) return own;
  const { cause = (error as { original?: unknown }).original } = error as Error;
  const inner = typeof cause === 'object' && cause !== null ? safeMessageOf(cause, depth + 1) : undefined;
  if (inner === undefined) return undefined;
  // A wrapper may repeat its cause or quote the query, so only its own opening words are kept.
  const opening = messageOf(error)
    .split(messageOf(cause), 1)[0]
    ?.slice(0, REMEMBERED_LENGTH)
    .split(/["'`{\n]/, 1)[0]
    ?.replace(/[\s:-]+$/, '');
  return opening ? `${maskUrl(opening)}: ${inner}` : inner;
}

/** The error's stack frames, under another message. */
export function stackUnder(message: string, error: Error): string {
  const frames = error.stack?.replace(messageOf(error), '').match(/^ {4}at .*/gm) ?? [];
  return maskUrl([`${error.name}: ${message}`, ...frames].join('\n'));
}

/** `error`, `error.type` and `error.stack` for anything that can be thrown. Never throws. */
export function errorFields(error: unknown): Fields {
  const message = messageOf(error);
  const shortened = withoutCommandLine(message);
  const fields: Fields = { error: shortened ?? (maskUrl(message) || 'Error'), 'error.type': typeof error };
  if (typeof error !== 'object' || error === null) return fields;
  try {
    const safeMessage = safeMessageOf(error) ?? shortened;
    fields.error = safeMessage ?? fields.error;
    const { name, stack } = error as Error;
    // A subclass that sets no name is better known by its class.
    fields['error.type'] = typeof name === 'string' && name !== 'Error' ? name : error.constructor.name;
    if (typeof stack !== 'string') return fields;
    fields['error.stack'] = safeMessage ? stackUnder(safeMessage, error as Error) : maskUrl(stack);
  } catch {
    // The message alone will do.
  }
  return fields;
}
