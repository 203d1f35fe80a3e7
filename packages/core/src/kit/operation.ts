import { contain } from '../log.js';
import type { CallDestination } from '../options-types.js';
import { outgoingHeaders } from '../propagation/outgoing.js';
import { observePromise } from '../tracing/completion.js';
import { runIn } from '../tracing/context.js';
import { rememberSafeMessage } from '../tracing/errors.js';
import type { Scope } from '../tracing/scope.js';
import type { Span } from '../tracing/span.js';
import type { ServedRequest } from './served-request.js';
import type { Fields, Operation } from './types.js';

export type FieldSource = () => Fields | undefined;

/** Runs an instrumentation's field function, unless the span is sampled out or has ended. */
export function addFrom(span: Span, source: FieldSource | undefined, owner: string): void {
  if (!source || !span.fields) return;
  try {
    span.addContext(source());
  } catch (error) {
    contain(`the ${owner} instrumentation`, error);
  }
}

export class SpanOperation implements Operation {
  constructor(
    private readonly span: Span,
    private readonly callerScope: Scope,
    private readonly owner: string,
    private readonly rollup: string | undefined,
  ) {}

  add(fields: FieldSource | undefined): void {
    addFrom(this.span, fields, this.owner);
  }

  end(fields?: FieldSource): void {
    this.add(fields);
    this.span.end(this.rollup);
  }

  /** If `fields` rewrites the error's message, that holds wherever else the error is recorded. */
  fail(error: unknown, fields?: FieldSource): void {
    const { span } = this;
    span.recordError(error);
    const message = span.fields?.error;
    this.add(fields);
    if (span.fields?.error !== message) rememberSafeMessage(error, span.fields?.error);
    this.end();
  }

  endWith<Value>(promise: Promise<Value>, fields?: (value: Value) => Fields | undefined): Promise<Value> {
    return observePromise(
      promise,
      (value) => this.end(fields && (() => fields(value))),
      (error) => this.fail(error),
    );
  }

  run<Result>(fn: () => Result): Result {
    const scope = this.callerScope.fork(this.span);
    scope.operation = this;
    return runIn(scope, fn);
  }

  headersFor(destination: CallDestination): Record<string, string> {
    try {
      return outgoingHeaders(this.span, destination);
    } catch (error) {
      contain('writing trace headers', error);
      return {};
    }
  }

  cameIn(name: string, value: unknown): boolean {
    const request = this.callerScope.request as ServedRequest | undefined;
    return value !== undefined && request?.incomingHeader(name.toLowerCase()) === value;
  }
}
