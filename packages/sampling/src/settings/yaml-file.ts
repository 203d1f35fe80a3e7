import { closeSync, openSync, readSync } from 'node:fs';
import type { Document, LineCounter, ScalarTag, YAMLError } from 'yaml';
import { messageOf, quote, SettingsError } from './problems.js';
import { type Path, Setting } from './setting.js';

const MAX_FILE_BYTES = 1024 * 1024;
const UNQUOTED_OPERATOR = /Operator:\s*(!=|>=|>)\s*(?:[#,}]|$)/;

/** Go's YAML reads `10_000` as a number, and Refinery's own examples are written so. */
const groupedInteger: ScalarTag = {
  tag: 'tag:yaml.org,2002:int',
  default: true,
  test: /^[-+]?\d+(?:_\d+)+$/,
  resolve: (text) => Number(text.replaceAll('_', '')),
};

// Loaded on demand: an app that gives its rules as an object never pays for the parser.
function yaml(): typeof import('yaml') {
  return require('yaml');
}

function refuse(file: string, message: string, line?: number): never {
  throw new SettingsError([{ severity: 'error', file, line, path: '', message }]);
}

/** Reads by descriptor, so that a pipe works and an endless file is refused. */
export function readSettingsBytes(file: string): Buffer {
  const bytes = Buffer.allocUnsafe(MAX_FILE_BYTES + 1);
  let length = 0;
  try {
    const descriptor = openSync(file, 'r');
    try {
      for (let read = 1; read > 0 && length < bytes.length; length += read) {
        read = readSync(descriptor, bytes, length, bytes.length - length, null);
      }
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    refuse(file, `cannot read the file (${messageOf(error)})`);
  }
  if (length > MAX_FILE_BYTES) refuse(file, 'the file is larger than 1 MiB');
  return bytes.subarray(0, length);
}

function decode(file: string, bytes: Buffer): string {
  const [first, second] = bytes;
  const bigEndian = first === 0xfe || first === 0;
  const encoding = bigEndian ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    const line = bytes.toString().split('\ufffd', 1)[0]?.split('\n').length;
    return refuse(file, 'the text is not UTF-8 or UTF-16; save the file as UTF-8', line);
  }
}

function findLine(document: Document, lines: LineCounter, path: Path): number {
  const { isAlias, isMap, isNode, isScalar, isSeq } = yaml();
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    let marker: unknown;
    if (isMap(node)) {
      const pair = node.items.find(({ key }) => isScalar(key) && String(key.value) === step);
      [marker, node] = [pair?.key, pair?.value];
    } else if (isSeq(node)) {
      marker = node = node.items[step as number];
    }
    if (!isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
  }
  return lines.linePos(offset).line;
}

function refuseRepeatedKeys(file: string, document: Document, lines: LineCounter): void {
  yaml().visit(document, {
    Map(_step, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!yaml().isScalar(key)) continue;
        if (seen.has(key.value)) {
          refuse(
            file,
            `${quote(key.value)} stands twice; keys must be unique`,
            lines.linePos(key.range?.[0] ?? 0).line,
          );
        }
        seen.add(key.value);
      }
    },
  });
}

function explainSyntax(error: YAMLError, lineText: string): string {
  const operator = UNQUOTED_OPERATOR.exec(lineText)?.[1];
  if (operator) return `YAML gives ${operator} a meaning of its own; write it in quotes: '${operator}'`;
  if (lineText.includes('\u00a0'))
    return 'the line has a no-break space, which YAML does not take for a space';
  if (lineText.startsWith('```')) return 'the line is a Markdown fence, not YAML; remove it';
  if (error.code === 'MULTIPLE_DOCS') return 'the file holds more than one YAML document';
  return `invalid YAML: ${error.message}`;
}

/** Parses YAML or JSON in UTF-8 or UTF-16 into settings that know their lines. */
export function parseSettings(file: string, bytes: Buffer): Setting {
  const text = decode(file, bytes);
  const lines = new (yaml().LineCounter)();
  let document: Document;
  let value: unknown;
  try {
    document = yaml().parseDocument(text, {
      lineCounter: lines,
      merge: true,
      // The parser's own check takes time in the square of the number of keys.
      uniqueKeys: false,
      prettyErrors: false,
      logLevel: 'error',
      customTags: [groupedInteger],
    });
    if (document.errors.length === 0) value = document.toJS();
  } catch (error) {
    return refuse(file, `invalid YAML: ${messageOf(error)}`);
  }
  const [fault] = [
    ...document.errors,
    ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
  ];
  // Later syntax errors mostly follow from the first.
  if (fault) {
    const { line } = lines.linePos(fault.pos[0]);
    refuse(file, explainSyntax(fault, text.slice(lines.lineStarts[line - 1], lines.lineStarts[line])), line);
  }
  refuseRepeatedKeys(file, document, lines);
  if (value === null) refuse(file, 'the file is empty');
  return new Setting(value, { file, lineOf: (path) => findLine(document, lines, path) });
}
