import { randomBytes } from 'node:crypto';
import { type Database, transaction } from './database.js';

export interface Document {
  id: string;
}

/** A change to one document, to be committed together with others. */
export interface Change {
  kind: string;
  id: string;
  /** Undefined removes it. */
  body: Document | undefined;
}

export function newId(): string {
  return randomBytes(8).toString('hex');
}

/** Small JSON records, such as markers and SLOs: read from memory, and written through to disk. */
export class Documents {
  readonly #kinds = new Map<string, Map<string, Document>>();
  #lastPosition = 0;

  private constructor(
    private readonly database: Database,
    private readonly onCommit: () => void,
  ) {}

  static async load(database: Database, onCommit: () => void): Promise<Documents> {
    const documents = new Documents(database, onCommit);
    const sql = 'SELECT kind, id, position, body FROM documents ORDER BY position';
    for (const [kind, id, position, body] of await database.readers.all({ sql })) {
      documents.#ofKind(String(kind)).set(String(id), JSON.parse(String(body)));
      documents.#lastPosition = Number(position);
    }
    return documents;
  }

  collection<T extends Document>(kind: string): Collection<T> {
    return new Collection(this, kind, this.#ofKind(kind) as Map<string, T>);
  }

  commit(changes: Change[]): Promise<void> {
    return this.database.write(async (connection) => {
      await transaction(connection, async () => {
        for (const { kind, id, body } of changes) {
          const where = 'WHERE kind = $1 AND id = $2';
          const insert = `INSERT INTO documents VALUES ($1, $2, ${++this.#lastPosition}, $3)`;
          const save = this.#ofKind(kind).has(id) ? `UPDATE documents SET body = $3 ${where}` : insert;
          if (body) await connection.run(save, [kind, id, JSON.stringify(body)]);
          else await connection.run(`DELETE FROM documents ${where}`, [kind, id]);
        }
      });
      for (const { kind, id, body } of changes) {
        if (body) this.#ofKind(kind).set(id, body);
        else this.#ofKind(kind).delete(id);
      }
      this.onCommit();
    });
  }

  #ofKind(kind: string): Map<string, Document> {
    const documents = this.#kinds.get(kind) ?? new Map();
    this.#kinds.set(kind, documents);
    return documents;
  }
}

export class Collection<T extends Document> {
  constructor(
    private readonly documents: Documents,
    private readonly kind: string,
    private readonly byId: ReadonlyMap<string, T>,
  ) {}

  get size(): number {
    return this.byId.size;
  }

  get(id: string): T | undefined {
    return this.byId.get(id);
  }

  /** Oldest first. */
  all(): T[] {
    return [...this.byId.values()];
  }

  saving(body: T): Change {
    return { kind: this.kind, id: body.id, body };
  }

  removing({ id }: Document): Change {
    return { kind: this.kind, id, body: undefined };
  }

  async save(body: T): Promise<T> {
    await this.documents.commit([this.saving(body)]);
    return body;
  }

  remove(document: Document): Promise<void> {
    return this.documents.commit([this.removing(document)]);
  }
}
