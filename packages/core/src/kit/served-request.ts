import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { contain } from '../log.js';
import { readIncomingTrace } from '../propagation/incoming.js';
import { state } from '../state.js';
import { now, wallTimeAt } from '../tracing/clock.js';
import { applyIn, type Context, currentContext, runIn } from '../tracing/context.js';
import { Scope } from '../tracing/scope.js';
import type { Span } from '../tracing/span.js';
import type { Tracer } from '../tracing/tracer.js';
import { type Follower, follow } from './follow.js';
import { userFields } from './framework-options.js';
import type { LibraryKit } from './library-kit.js';
import { addFrom, type FieldSource, failWith } from './operation.js';
import { addProtocolFields, addressFields } from './request-fields.js';
import type { AnyFunction, FrameworkFacts, IncomingRequest, Kit } from './types.js';

const served = new WeakMap<IncomingMessage, ServedRequest>();

/**
 * An incoming request, as a context. Its root opens on first use rather than on arrival, so that a
 * framework can claim it first and the app's parser hook gets that framework's request.
 */
export class ServedRequest implements IncomingRequest, Context, Follower {
  readonly request: Context = this;
  readonly foreign: unknown;
  readonly #startedAt = now();
  readonly #time = wallTimeAt(this.#startedAt);
  // Routers rewrite the URL, and a closed socket forgets its address.
  readonly #url: string;
  readonly #remoteAddress: string | undefined;
  #scope: Scope | undefined;
  #isOpening = false;
  // All three are dropped at the end: a timer or pooled socket may keep this context for good.
  #incoming: IncomingMessage | undefined;
  #response: ServerResponse | undefined;
  #framework: FrameworkFacts<unknown> | undefined;

  private constructor(
    private readonly tracer: Tracer,
    private kit: LibraryKit,
    incoming: IncomingMessage,
    response: ServerResponse | undefined,
  ) {
    this.#incoming = incoming;
    this.#response = response;
    this.#url = incoming.url ?? '';
    this.#remoteAddress = incoming.socket?.remoteAddress;
    this.foreign = state.bridge?.contextFrom(incoming.headers);
    served.set(incoming, this);
    follow(incoming, this);
    if (response) follow(response, this);
  }

  static of(
    tracer: Tracer,
    kit: LibraryKit,
    incoming: IncomingMessage,
    response?: ServerResponse,
  ): ServedRequest {
    return served.get(incoming) ?? new ServedRequest(tracer, kit, incoming, response);
  }

  get isCurrent(): boolean {
    return currentContext()?.request === this;
  }

  incomingHeader(lowerCaseName: string): unknown {
    return this.#incoming?.headers[lowerCaseName];
  }

  resolve(): Scope | undefined {
    if (this.#scope || this.#isOpening || !this.#incoming) return this.#scope;
    // The app's hooks run while the root opens, and may themselves ask for the current span.
    this.#isOpening = true;
    try {
      this.#open(this.#incoming);
    } catch (error) {
      contain('starting a request span', error);
    }
    return this.#scope;
  }

  claim<Request>(kit: Kit, facts: FrameworkFacts<Request>): void {
    if (this.#framework || !this.#incoming) return;
    this.#framework = facts;
    this.kit = kit as LibraryKit;
    if (this.#scope) this.#describe(this.#scope.anchor, this.#incoming);
    else this.resolve();
  }

  run<Result>(fn: () => Result): Result {
    return runIn(this, fn);
  }

  recordError(error: unknown, fields?: FieldSource): void {
    const root = this.resolve()?.anchor;
    if (root?.fields && !root.fields.error) failWith(root, error, fields, this.kit.name);
  }

  /** The outcome is read before the app's listeners run, and the root ends after: they may add fields. */
  emit(emitter: EventEmitter, emit: AnyFunction, args: unknown[]): unknown {
    const event = args[0] as string;
    const isLast = this.#endsOn(emitter, event);
    if (isLast) this.#recordOutcome(event === 'finish');
    try {
      // An event that nobody hears needs no context, and most events of a request are such.
      const needsContext = emitter.listenerCount(event) > 0 && !this.isCurrent;
      return needsContext ? applyIn(this, emit, emitter, args) : emit.apply(emitter, args);
    } finally {
      if (isLast) this.end();
    }
  }

  end(fields?: FieldSource): void {
    const root = this.resolve()?.anchor;
    const framework = this.#framework;
    if (root?.fields) {
      addFrom(root, fields, this.kit.name);
      if (framework) this.#conclude(root, framework);
    }
    this.#incoming = undefined;
    this.#response = undefined;
    this.#framework = undefined;
    root?.end();
  }

  #endsOn(emitter: EventEmitter, event: unknown): boolean {
    if (emitter === this.#response) return event === 'finish' || event === 'close';
    // A pipelined response that is still waiting for the socket hears nothing when that closes.
    return event === 'close' && emitter === this.#incoming && this.#incoming.socket?.destroyed === true;
  }

  #recordOutcome(hasFinished: boolean): void {
    const fields = this.resolve()?.anchor.fields;
    const response = this.#response;
    if (!fields || !response) return;
    // Node also says `finish` for a reply that the client's leaving cut short.
    const socket = this.#incoming?.httpVersionMajor === 2 ? undefined : response.socket;
    const isComplete =
      hasFinished && response.writableEnded !== false && !socket?.errored && !socket?.destroyed;
    if (isComplete || response.headersSent) fields['response.status_code'] = String(response.statusCode);
    if (!isComplete) fields['request.aborted'] = true;
  }

  #open(incoming: IncomingMessage): void {
    const framework = this.#framework;
    const request = (framework?.request ?? incoming) as IncomingMessage;
    const origin = readIncomingTrace(request, this.tracer.settings.parserHook, framework?.options ?? {});
    const root = this.tracer.startTrace(undefined, origin);
    this.#scope = new Scope(root, undefined, this, this.foreign, true);
    if (!root.fields) return;
    root.kind = 'server';
    root.startedAt = this.#startedAt;
    root.time = this.#time;
    root.fields.name = 'request';
    root.fields['trace.trace_id_source'] = origin.source;
    addProtocolFields(root.fields, incoming);
    this.#describe(root, incoming);
  }

  #describe(root: Span, incoming: IncomingMessage): void {
    const framework = this.#framework;
    this.kit.label(root);
    addFrom(
      root,
      () => framework?.start(framework.request) ?? addressFields(incoming, this.#url, this.#remoteAddress),
      this.kit.name,
    );
  }

  #conclude(root: Span, framework: FrameworkFacts<unknown>): void {
    const { request, options } = framework;
    addFrom(root, () => framework.end(request), this.kit.name);
    if (!options.userContext) return;
    try {
      root.addContext(runIn(this, () => userFields(options.userContext, request)));
    } catch (error) {
      contain(`${this.kit.name}.userContext`, error);
    }
  }
}
