export { HttpError } from './http.js';
export { createIngest, type IngestHandler } from './ingest.js';
export type { IngestEvent, IngestOptions, Outcome, Refusal } from './types.js';
