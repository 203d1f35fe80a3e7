import { createReadStream } from 'node:fs';
import { TextDecoder } from 'node:util';

const MAX_LINE_LENGTH = 32 * 1024 * 1024;

export interface JsonLine {
  line: number;
  value: unknown;
  /** As written, with every digit of a number that `value` had to round. */
  text: string;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function encodingOf([first, second]: Buffer): string {
  // Without a byte-order mark, JSON's opening ASCII character still gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

/** Streams a JSON Lines file (`-` is standard input) in UTF-8 or UTF-16. Errors name the file and line. */
export async function* readJsonLines(path: string): AsyncGenerator<JsonLine> {
  const source: AsyncIterable<Buffer> = path === '-' ? process.stdin : createReadStream(path);
  let decoder: TextDecoder | undefined;
  let unfinished = '';
  let endedInCr = false;
  let line = 0;

  function decode(chunk?: Buffer): string {
    try {
      return decoder?.decode(chunk, { stream: chunk !== undefined }) ?? '';
    } catch {
      throw new Error(
        `${path}: ${line > 0 ? `the text after line ${line}` : 'the text'} is not UTF-8 or UTF-16; save the file as UTF-8`,
      );
    }
  }

  function* parse(lines: string[]): Generator<JsonLine> {
    for (const text of lines.map((each) => each.trim())) {
      line++;
      if (text === '') continue;
      let value: unknown;
      try {
        value = JSON.parse(text);
      } catch (error) {
        throw new Error(`${path}:${line}: expected one JSON value a line (${(error as Error).message})`);
      }
      yield { line, value, text };
    }
  }

  for await (const chunk of source) {
    decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
    const text = decode(chunk);
    // A CR at the end of a chunk may be half of a CRLF, so it waits for the next one.
    const lines = (endedInCr ? `\r${text}` : text).split(/\r\n|\n|\r(?!$)/);
    endedInCr = text.endsWith('\r');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    if (unfinished.length > MAX_LINE_LENGTH) {
      throw new Error(
        `${path}:${line + lines.length + 1}: the line is longer than ${MAX_LINE_LENGTH} characters`,
      );
    }
    yield* parse(lines);
  }
  yield* parse([unfinished + decode()]);
}
