export { trace as default } from './trace.js';
export type { ErrorEvent, Event, Options, Trace } from './types.js';
