import { trace as start } from './trace.js';
import type * as types from './types.js';

const trace: types.StartTrace = start;

declare namespace trace {
  type Trace = types.Trace;
  type Options = types.Options;
  type Event = types.Event;
  type ErrorEvent = types.ErrorEvent;
}

export = trace;
