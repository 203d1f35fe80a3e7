import type { Config } from './config.js';
import type { Gate } from './gate.js';
import type { Pipeline } from './pipeline.js';
import type { Upstream } from './upstream.js';

export interface RequestCounts {
  batch: number;
  event: number;
  otlp: number;
  proxied: number;
  /** Whole requests, by HTTP status. */
  refused: Record<number, number>;
  /** Single events refused within a request that was otherwise taken. */
  invalidEvents: number;
}

/** What the routes work with. */
export interface Context {
  readonly config: Config;
  readonly pipeline: Pipeline;
  readonly gate: Gate;
  readonly upstream: Upstream;
  readonly requests: RequestCounts;
  /** Paths, for the files that were given as files. */
  readonly files: { rules: string | undefined; config: string | undefined };
  readonly startedAt: Date;
  readonly maxMemoryBytes: number;
  url: string;
  isClosing: boolean;
  log(message: string): void;
}
