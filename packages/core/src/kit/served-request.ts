import type { IncomingMessage, ServerResponse } from 'node:http';
import { contain, warnOnce } from '../log.js';
import { readIncomingTrace } from '../propagation/incoming.js';
import { state } from '../state.js';
import { now } from '../tracing/clock.js';
import { type Context, currentContext, INSPECT, runIn } from '../tracing/context.js';
import { Scope } from '../tracing/scope.js';
import type { Span } from '../tracing/span.js';
import type { Tracer } from '../tracing/tracer.js';
import { Arrival } from './arrival.js';
import { userFields } from './framework-options.js';
import type { LibraryKit } from './library-kit.js';
import { type Closing, type Owner, own, ownerOf, stampedOwnerOf } from './message-owner.js';
import { addFrom, type FieldSource } from './operation.js';
import type { FrameworkFacts, IncomingRequest, Kit } from './types.js';

const NO_OPTIONS = {};

/**
 * An incoming request, as a context. Its root opens on first use rather than on arrival, so that a
 * framework can claim it first and the app's parser hook gets that framework's request.
 */
export class ServedRequest implements IncomingRequest, Context, Owner {
  readonly request: Context = this;
  readonly foreign: unknown;
  frameworkState: unknown = undefined;
  readonly #startedAt = now();
  readonly #tracer: Tracer;
  #scope: Scope | undefined;
  #isOpening = false;
  // These are dropped at the end: a timer or pooled socket may keep this context for good.
  #arrival: Arrival | undefined;
  #incoming: IncomingMessage | undefined;
  #response: ServerResponse | undefined;
  #framework: FrameworkFacts<unknown> | undefined;

  private constructor(
    tracer: Tracer,
    private kit: LibraryKit,
    incoming: IncomingMessage,
    response: ServerResponse | undefined,
  ) {
    this.#tracer = tracer;
    this.#arrival = new Arrival(incoming);
    this.#incoming = incoming;
    this.#response = response;
    this.foreign = state.bridge?.contextFrom(this.#arrival.headers);
    own(incoming, response, this);
  }

  static of(incoming: IncomingMessage, response?: ServerResponse): ServedRequest | undefined {
    // An app may dispatch again with an object derived from the request.
    return (ownerOf(incoming) ?? ownerOf(response)) as ServedRequest | undefined;
  }

  /** The request's root, which is new unless another server or framework has started it. */
  static serve(
    tracer: Tracer,
    kit: LibraryKit,
    incoming: IncomingMessage,
    response: ServerResponse | undefined,
  ): ServedRequest | undefined {
    try {
      const known = stampedOwnerOf(incoming) ?? (response && stampedOwnerOf(response));
      return (known as ServedRequest | undefined) ?? new ServedRequest(tracer, kit, incoming, response);
    } catch (error) {
      return void contain(`the ${kit.name} instrumentation`, error);
    }
  }

  get isCurrent(): boolean {
    return currentContext()?.request === this;
  }

  get isSampledOut(): boolean {
    return this.#scope?.anchor.trace.recording === false;
  }

  holds(message: object): boolean {
    return message === this.#incoming || message === this.#response;
  }

  [INSPECT](): string {
    return '[Waggle context]';
  }

  incomingHeader(lowerCaseName: string): unknown {
    return this.#arrival?.headers[lowerCaseName];
  }

  resolve(): Scope | undefined {
    return this.#scope ? this.#scope.resolve() : this.#openOnce();
  }

  claim<Request>(kit: Kit, facts: FrameworkFacts<Request>): void {
    if (this.#framework || !this.#arrival) return;
    this.#framework = facts;
    this.kit = kit as LibraryKit;
    if (!this.#scope) return void this.#openOnce();
    if (facts.options.traceIdSource || facts.options.parentIdSource) {
      warnOnce(
        'late claim',
        `${this.kit.name}'s traceIdSource and parentIdSource are ignored when a request's trace is used before it gets there`,
      );
    }
    this.#describe(this.#scope.anchor, this.#arrival);
  }

  run<Result>(fn: () => Result): Result {
    return runIn(this, fn);
  }

  recordError(error: unknown): void {
    const root = this.#root;
    if (root?.fields && !root.fields.error) root.recordError(error);
  }

  /** The outcome is read before the app's listeners run, and the root ends after: they may add fields. */
  noteClosing(message: object, event: Closing): boolean {
    if (!this.#arrival || !this.#endsOn(message, event)) return false;
    this.#recordOutcome(event === 'finish');
    return true;
  }

  end(fields?: FieldSource): void {
    const root = this.#root;
    const framework = this.#framework;
    if (root?.fields) {
      addFrom(root, fields, this.kit.name);
      if (framework) this.#conclude(root, framework);
    }
    this.#arrival = undefined;
    this.#incoming = undefined;
    this.#response = undefined;
    this.#framework = undefined;
    this.frameworkState = undefined;
    root?.end();
  }

  /** Most callers find it open already. */
  get #root(): Span | undefined {
    return (this.#scope ?? this.#openOnce())?.anchor;
  }

  #endsOn(message: object, event: Closing): boolean {
    if (message === this.#response) return true;
    // A pipelined response that is still waiting for the socket hears nothing when that closes.
    if (event !== 'close' || message !== this.#incoming) return false;
    return this.#arrival?.httpVersion !== '2.0' && this.#arrival?.socket?.destroyed === true;
  }

  #recordOutcome(hasFinished: boolean): void {
    const fields = this.#root?.fields;
    const response = this.#response;
    if (!fields || !response) return;
    // Node also says `finish` for a reply that the client's leaving cut short.
    const { httpVersion, socket } = this.#arrival as Arrival;
    const isCutShort = httpVersion === '2.0' ? !response.writableEnded : socket?.errored || socket?.destroyed;
    const isComplete = hasFinished && !isCutShort;
    if (isComplete || response.headersSent) fields['response.status_code'] = String(response.statusCode);
    if (!isComplete) fields['request.aborted'] = true;
  }

  #openOnce(): Scope | undefined {
    if (this.#isOpening || !this.#arrival) return undefined;
    // The app's hooks run while the root opens, and may themselves ask for the current span.
    this.#isOpening = true;
    try {
      this.#open(this.#arrival);
    } catch (error) {
      contain('starting a request span', error);
    }
    return this.#scope;
  }

  #open(arrival: Arrival): void {
    const { request = this.#incoming, options = NO_OPTIONS } = this.#framework ?? {};
    const origin = readIncomingTrace(
      request as IncomingMessage,
      arrival,
      this.#tracer.settings.parserHook,
      options,
    );
    const root = this.#tracer.startTrace(undefined, origin);
    // Work after a reply still belongs to its request. An upgraded socket's messages do not.
    this.#scope = new Scope(root, undefined, this, this.foreign, this.#response !== undefined);
    root.trace.request = this;
    if (!root.fields) return;
    root.kind = 'server';
    root.time -= root.startedAt - this.#startedAt;
    root.startedAt = this.#startedAt;
    root.fields = arrival.rootFields(root, origin.source);
    this.#describe(root, arrival);
  }

  #describe(root: Span, arrival: Arrival): void {
    const { fields } = root;
    const framework = this.#framework;
    if (!fields) return;
    this.kit.label(root);
    if (framework) this.kit.guard(() => framework.start(framework.request, fields, arrival.headers));
    else fields['request.query'] = arrival.query();
  }

  #conclude(root: Span, framework: FrameworkFacts<unknown>): void {
    const { request, options } = framework;
    this.kit.guard(() => framework.end(request, root.payload));
    if (!options.userContext) return;
    try {
      root.addContext(runIn(this, () => userFields(options.userContext, request)));
    } catch (error) {
      contain(`${this.kit.name}.userContext`, error);
    }
  }
}
