export { readJson } from './body.js';
export { HttpError, isClassicKey, sendError, sendJson, writeKeyOf } from './http.js';
export { createIngest, type IngestHandler } from './ingest.js';
export { formatTime } from './time.js';
export type { Fields, IngestEvent, IngestOptions, Outcome, Refusal } from './types.js';
