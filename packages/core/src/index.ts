import type * as types from './api-types.js';
import { configure } from './configure.js';
import { defineInstrumentation } from './kit/define.js';
import { sharedRegistry } from './loading/registry.js';
import { knownNames } from './loading/selection.js';
import { debugLog } from './log.js';
import { aws } from './propagation/aws.js';
import { honeycomb } from './propagation/honeycomb.js';
import { w3c } from './propagation/w3c.js';
import { spanApi } from './span-api.js';
import { state } from './state.js';
import { emptyStats } from './tracing/stats.js';

const api: types.Beeline = {
  ...spanApi,
  flush: async () => state.tracer?.flush(),
  stats: () => state.tracer?.stats() ?? emptyStats(),

  getInstrumentations: knownNames,
  getInstrumentationStatus: () => sharedRegistry().status(),
  instrument(id, exports, version) {
    sharedRegistry().handOver({ id, exports, version });
    return exports;
  },
  defineInstrumentation,

  honeycomb,
  w3c,
  aws,
  marshalTraceContext: honeycomb.marshalTraceContext,
  unmarshalTraceContext: honeycomb.unmarshalTraceContext,
  TRACE_HTTP_HEADER: honeycomb.TRACE_HTTP_HEADER,
  AMAZON_TRACE_HTTP_HEADER: aws.TRACE_HTTP_HEADER,
  REQUEST_ID_HTTP_HEADER: 'X-Request-ID',

  _apiForTesting: () => state.tracer?.testingApi as types.TestingApi,
  _resetForTesting() {
    state.tracer = undefined;
    state.registry?.deactivate();
    spanApi.clearTrace();
  },
  _askForIssue: (message) => debugLog('issue')?.('%s\n%s', message, new Error().stack),
};

const beeline: types.Beeline & types.Configure = Object.assign((options?: types.BeelineOpts) => {
  configure(options);
  return beeline;
}, api);

declare namespace beeline {
  export type Beeline = types.Beeline;
  export type BeelineOpts = types.BeelineOpts;
  export type CallDestination = types.CallDestination;
  export type Configure = types.Configure;
  export type ExecutionContext = types.ExecutionContext;
  export type HttpTraceParserHook = types.HttpTraceParserHook;
  export type HttpTracePropagationHook = types.HttpTracePropagationHook;
  export type InstrumentationStatus = types.InstrumentationStatus;
  export type LibhoneyEvent = types.LibhoneyEvent;
  export type MarshallableContext = types.MarshallableContext;
  export type MetadataContext = types.MetadataContext;
  export type SamplerResponse = types.SamplerResponse;
  export type Schema = types.Schema;
  export type Span = types.Span;
  export type SpanFn<Result> = types.SpanFn<Result>;
  export type SpanIds = types.SpanIds;
  export type Stats = types.Stats;
  export type Timer = types.Timer;
  export type TraceContext = types.TraceContext;
}

export = beeline;
