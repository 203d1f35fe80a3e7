import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { contain } from '../log.js';
import { state } from '../state.js';
import { bindTo, currentContext, currentScope, runIn } from '../tracing/context.js';
import type { Span } from '../tracing/span.js';
import { follow } from './follow.js';
import { type FieldSource, SpanOperation } from './operation.js';
import { ServedRequest } from './served-request.js';
import { traced } from './trace-method.js';
import type {
  AnyFunction,
  EventObserver,
  IncomingRequest,
  Kit,
  MethodFacts,
  Operation,
  SpanFacts,
} from './types.js';
import { wrap } from './wrap.js';

/** One instrumentation's settings. Patches stay for the life of the process; these can change under them. */
export interface Activation {
  readonly name: string;
  readonly type: string;
  enabled: boolean;
  options: object;
  /** Puts the name in `meta.instrumentations`. */
  list(): void;
}

export class LibraryKit implements Kit {
  readonly name: string;

  constructor(
    private readonly activation: Activation,
    readonly version: string,
  ) {
    this.name = activation.name;
  }

  get options(): object {
    return this.activation.options;
  }

  get enabled(): boolean {
    return this.activation.enabled;
  }

  get current(): Operation | undefined {
    return currentScope()?.operation as Operation | undefined;
  }

  get isTracing(): boolean {
    return this.enabled && currentScope() !== undefined;
  }

  wrap(target: object, method: string, replace: (original: AnyFunction) => AnyFunction): void {
    wrap(target, method, this.name, replace);
  }

  traceMethod<Self, Args extends unknown[], Result>(
    target: object,
    method: string,
    facts: MethodFacts<Self, Args, Result>,
  ): void {
    this.wrap(target, method, (original) => traced(this, original, facts));
  }

  bindCallbacks(target: object, method: string): void {
    const bindIfFunction = (value: unknown): unknown =>
      typeof value === 'function' && this.enabled ? this.bind(value as AnyFunction) : value;
    this.wrap(target, method, (original) => {
      return function bindingCallbacks(this: unknown, ...args: unknown[]): unknown {
        return original.apply(this, args.map(bindIfFunction));
      };
    });
  }

  start(facts: SpanFacts, fields?: FieldSource): Operation | undefined {
    const scope = this.enabled ? currentScope() : undefined;
    if (!scope) return undefined;
    const parent = scope.current;
    if (facts.outermost && parent.madeBy === this.name && !parent.ended) return undefined;
    const span = scope.trace.tracer.startSpan(parent, undefined, true);
    span.kind = facts.kind ?? 'client';
    span.madeBy = this.name;
    this.label(span, facts.type);
    if (span.fields) span.fields.name = facts.name;
    const operation = new SpanOperation(span, scope, this.name, facts.rollup);
    operation.add(fields);
    return operation;
  }

  label({ fields }: Span, type = this.activation.type): void {
    if (!fields) return;
    this.activation.list();
    fields['meta.type'] = type;
    fields['meta.package_version'] = this.version;
  }

  bind<Fn extends AnyFunction>(fn: Fn): Fn {
    return bindTo(currentContext(), fn);
  }

  untraced<Result>(fn: () => Result): Result {
    return runIn(undefined, fn);
  }

  follow(emitter: EventEmitter, observer?: EventObserver): void {
    const context = currentContext();
    this.guard(() =>
      follow(emitter, {
        emit: (self, emit, args) =>
          runIn(context, () => {
            if (observer) this.guard(() => observer(args[0] as string, args.slice(1)));
            return emit.apply(self, args);
          }),
      }),
    );
  }

  serve(request: IncomingMessage, response?: ServerResponse): IncomingRequest | undefined {
    const { tracer } = state;
    if (!tracer || !this.enabled) return undefined;
    this.activation.list();
    return ServedRequest.serve(tracer, this, request, response);
  }

  rootOf(request: IncomingMessage, response?: ServerResponse): IncomingRequest | undefined {
    return ServedRequest.of(request, response);
  }

  guard<Result>(fn: () => Result): Result | undefined {
    try {
      return fn();
    } catch (error) {
      return void contain(`the ${this.name} instrumentation`, error);
    }
  }
}
