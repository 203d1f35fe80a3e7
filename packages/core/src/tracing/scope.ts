import { type Context, currentContext, INSPECT } from './context.js';
import type { Span } from './span.js';
import type { Trace } from './trace.js';

/**
 * One line of work in a trace: the span that opened it, and Beeline's stack of `startSpan` spans above
 * that, linked by `below`.
 */
export class Scope implements Context {
  top: Span | undefined = undefined;
  /** The instrumentation's handle on the anchor, if it has one. */
  operation: unknown = undefined;

  constructor(
    readonly anchor: Span,
    /** Takes over when the anchor has ended. */
    public outer: Context | undefined,
    readonly request: Context | undefined,
    readonly foreign: unknown,
    /** Whether an ended anchor still parents new spans, as a request does for work after its reply. */
    readonly lingers: boolean,
  ) {}

  /** The scope of a trace that the app started. When it ends, the enclosing request, if any, is current again. */
  static ofTrace(root: Span): Scope {
    const context = currentContext();
    root.trace.request = context?.resolve()?.trace.request;
    return new Scope(root, root.trace.request, context?.request, context?.foreign, false);
  }

  get trace(): Trace {
    return this.current.trace;
  }

  get current(): Span {
    return this.top ?? this.anchor;
  }

  /** A scope for a child span, whose work may run beside this scope's. */
  fork(span: Span): Scope {
    // Skipping ended scopes keeps an endless chain of overlapping spans from piling up.
    if (this.outer && this.anchor !== this.trace.root) this.outer = this.outer.resolve();
    const context = currentContext() ?? this;
    return new Scope(span, this, context.request, context.foreign, false);
  }

  resolve(): Scope | undefined {
    let scope: Scope = this;
    while (scope.hasEnded) {
      // A loop, as ended scopes can be nested deeper than the call stack allows.
      if (!(scope.outer instanceof Scope)) return scope.outer?.resolve();
      scope = scope.outer;
    }
    return scope;
  }

  private get hasEnded(): boolean {
    const { anchor } = this;
    return anchor.ended && !this.lingers && (!this.top || anchor === anchor.trace.root);
  }

  [INSPECT](): string {
    return '[Waggle context]';
  }

  push(span: Span): void {
    span.scope = this;
    span.below = this.top;
    this.top = span;
  }

  /** Spans above it can still be finished, but are current no more: they may have been abandoned by a throw. */
  remove(span: Span): void {
    while (span.scope) {
      const popped = this.top as Span;
      this.top = popped.below;
      popped.scope = undefined;
      popped.below = undefined;
    }
  }

  /** The open spans from the root to the current one. A request's ended root stays, as it is still a parent. */
  stack(): Span[] {
    const spans: Span[] = [];
    let scope: Scope | undefined = this;
    while (scope?.trace === this.trace) {
      for (let span = scope.top; span; span = span.below) spans.push(span);
      spans.push(scope.anchor);
      scope = scope.outer?.resolve();
    }
    return spans.reverse();
  }
}
