import { stripVTControlCharacters } from 'node:util';
import { maskQuery, maskUrl } from '@waggle/core/kit';

const MASK = 'REDACTED';
const COLOUR_TAG = /<\{%[^%]*%\}>/g;
/** Marks an object as a secret. With `showSecrets`, its plain text stands beside the mark. */
const SECRET_SIGNATURE = '4dabf18193072939515e22adb298388d';
const MAX_MESSAGE_LENGTH = 8000;
/** Shorter values, such as `true`, would be found in every message. */
const MIN_SECRET_LENGTH = 6;

function parseStructured(text: string, start = /^\s*[[{]/): unknown {
  try {
    return start.test(text) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** Pulumi hides only what was marked secret. This also hides what looks it, in config and in later messages. */
export class Secrets {
  readonly #values = new Set<string>();

  maskConfig(key: string, text: string): string {
    const value = parseStructured(text);
    if (text.includes(SECRET_SIGNATURE)) {
      this.#noteHidden(value, MASK);
      return MASK;
    }
    // Without its namespace: a project may well be called `auth`.
    const name = key.slice(key.indexOf(':') + 1);
    const masked = (maskQuery({ [name]: value }) as Record<string, unknown>)[name];
    this.#noteHidden(value, masked);
    return typeof masked === 'string' ? maskUrl(masked) : JSON.stringify(masked);
  }

  #noteHidden(value: unknown, masked: unknown): void {
    const pending = [[value, masked]];
    for (const [before, after] of pending) {
      if (typeof before === 'string' && before !== after && before.length >= MIN_SECRET_LENGTH)
        this.#values.add(before);
      if (typeof before !== 'object' || before === null) continue;
      for (const [key, inner] of Object.entries(before))
        pending.push([inner, after === MASK ? MASK : (after as Record<string, unknown>)[key]]);
      // A marked secret's plain text is itself JSON.
      if (SECRET_SIGNATURE in before && 'plaintext' in before)
        pending.push([parseStructured(String(before.plaintext), /^\s*[[{"]/), MASK]);
    }
  }

  /** Plain text, without colours or known secrets. */
  cleanMessage(message: string): string {
    let text = stripVTControlCharacters(message.replace(COLOUR_TAG, ''));
    for (const value of this.#values) text = text.replaceAll(value, MASK);
    return maskUrl(text).trim().slice(0, MAX_MESSAGE_LENGTH);
  }

  /** A `CommandError`'s message and stack hold all that Pulumi printed, property values and outputs included. */
  describeThrown(error: unknown): string {
    const { message = String(error), commandResult } = Object(error) as {
      message?: unknown;
      commandResult?: { code?: number; stderr?: string };
    };
    // The second test finds one that the app has wrapped in an error of its own.
    const code = commandResult?.code ?? /code: (-?\d+)\n stdout: /.exec(String(message))?.[1];
    if (code === undefined) return this.cleanMessage(String(message)) || 'failed';
    const cause = /^error: (.*)$/m.exec(this.cleanMessage(commandResult?.stderr ?? ''))?.[1];
    return `pulumi exited with code ${code}${cause ? `: ${cause}` : ''}`;
  }
}
