/** A command or a pipeline. The client settles its promise, and so its callback, through these. */
export interface Pending {
  resolve(value: unknown): unknown;
  reject(error: unknown): unknown;
}

export interface Command extends Pending {
  name: unknown;
  args: unknown[];
}

/** A Redis or a Cluster. */
export interface Client {
  isCluster?: boolean;
  options: { host?: string; port?: number; path?: string; db?: number; sentinels?: unknown };
  condition?: { select: number } | null;
  stream?: { remoteAddress?: string; remotePort?: number };
  _autoPipelines?: Map<string, Pipeline>;
}

export interface Pipeline extends Pending {
  redis: Client;
  _queue: Command[];
  /** Open MULTIs. While there is one, `exec` only queues an EXEC. */
  _transactions: number;
}

export type Outcome = [error: unknown, reply?: unknown];

type Class = { prototype: object };

export type Exports = Class & { Cluster: Class; Pipeline: Class };
