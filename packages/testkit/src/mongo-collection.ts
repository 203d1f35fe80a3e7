import type { Document } from 'bson';
import { bson } from './mongo-wire.js';

export class CommandError extends Error {
  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

const BAD_VALUE = 2;
const DUPLICATE_KEY = 11000;

const text = (value: unknown): string => bson().EJSON.stringify(value ?? null);
const same = (a: unknown, b: unknown): boolean => text(a) === text(b);

function satisfies(value: number, condition: Document): boolean {
  if (!Object.keys(Object(condition))[0]?.startsWith('$')) return same(value, condition);
  return Object.entries(condition).every(([operator, operand]) => {
    if (operator === '$in') return operand.some((each: unknown) => same(value, each));
    if (operator === '$gt') return value > operand;
    if (operator === '$gte') return value >= operand;
    if (operator === '$lt') return value < operand;
    throw new CommandError(BAD_VALUE, `unknown operator: ${operator}`);
  });
}

export function matching(documents: Document[], filter: Document = {}): Document[] {
  const conditions = Object.entries(filter);
  // A bad operator is refused even when there is nothing to match.
  for (const [, condition] of conditions) satisfies(0, condition);
  return documents.filter((document) => conditions.every(([key, each]) => satisfies(document[key], each)));
}

export function sorted(documents: Document[], order: Document = {}): Document[] {
  return documents.toSorted((a, b) => {
    const key = Object.keys(order).find((each) => !same(a[each], b[each]));
    return key === undefined ? 0 : (a[key] < b[key] ? -1 : 1) * order[key];
  });
}

function grouped(documents: Document[], { _id, ...sums }: Document): Document[] {
  const evaluate = (expression: unknown, document: Document) =>
    typeof expression === 'string' && expression[0] === '$' ? document[expression.slice(1)] : expression;
  const groups = new Map<string, Document>();
  for (const document of documents) {
    const id = evaluate(_id, document);
    const group = groups.get(text(id)) ?? { _id: id };
    groups.set(text(id), group);
    for (const [key, { $sum }] of Object.entries(sums))
      group[key] = (group[key] ?? 0) + evaluate($sum, document);
  }
  return [...groups.values()];
}

export function throughStage(documents: Document[], stage: Document): Document[] {
  if (stage.$match) return matching(documents, stage.$match);
  if (stage.$sort) return sorted(documents, stage.$sort);
  if (stage.$limit) return documents.slice(0, stage.$limit);
  if (stage.$group) return grouped(documents, stage.$group);
  throw new CommandError(40324, `Unrecognized pipeline stage name: '${Object.keys(stage)[0]}'`);
}

/** Top-level fields only, and the few operators that the tests use. */
export class Collection {
  documents: Document[] = [];
  indexes: Document[] = [{ v: 2, key: { _id: 1 }, name: '_id_' }];

  constructor(readonly namespace: string) {}

  insert(document: Document): void {
    for (const { key, name, unique = name === '_id_' } of this.indexes) {
      const [field = ''] = Object.keys(key);
      if (!unique || !this.documents.some((other) => same(other[field], document[field]))) continue;
      const where = `collection: ${this.namespace} index: ${name}`;
      const message = `E11000 duplicate key error ${where} dup key: { ${field}: ${text(document[field])} }`;
      throw new CommandError(DUPLICATE_KEY, message);
    }
    this.documents.push(document);
  }

  update(document: Document, change: Document): void {
    if (!Object.keys(change)[0]?.startsWith('$')) {
      for (const key of Object.keys(document)) if (key !== '_id') delete document[key];
      Object.assign(document, change);
    }
    Object.assign(document, change.$set);
    for (const [key, step] of Object.entries(change.$inc ?? {})) document[key] = (document[key] ?? 0) + step;
  }

  remove(documents: Document[]): void {
    this.documents = this.documents.filter((document) => !documents.includes(document));
  }
}
