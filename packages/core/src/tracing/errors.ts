import { messageOf } from '../log.js';
import { maskUrl } from '../mask.js';
import type { Fields } from './fields.js';

const MAX_CAUSES = 4;
const MAX_REMEMBERED_TEXTS = 256;
const REMEMBERED_LENGTH = 512;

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

function safeMessageOf(error: object, depth = 0): string | undefined {
  const own = safeMessages.get(error) ?? safeMessagesByText.get(textOf(error));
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
  const fields: Fields = { error: maskUrl(messageOf(error)) || 'Error', 'error.type': typeof error };
  if (typeof error !== 'object' || error === null) return fields;
  try {
    const safeMessage = safeMessageOf(error);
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
