import { type Context, currentContext, INSPECT } from './context.js';
import type { Span } from './span.js';
import type { Trace } from './trace.js';

/**
 * One line of work in a trace: the span that opened it, and Beeline's stack of `startSpan` spans above
 * that. The stack is a linked list, so that spans leave it in any order at a constant cost.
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
    return new Scope(root, context?.request, context?.request, context?.foreign, false);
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
    const { anchor } = this;
    if (!anchor.ended || this.lingers || (this.top && anchor !== anchor.trace.root)) return this;
    return this.outer?.resolve();
  }

  [INSPECT](): string {
    return '[Waggle context]';
  }

  push(span: Span): void {
    span.scope = this;
    span.below = this.top;
    if (this.top) this.top.above = span;
    this.top = span;
  }

  remove(span: Span): void {
    const { below, above } = span;
    if (below) below.above = above;
    if (above) above.below = below;
    else this.top = below;
    span.scope = undefined;
    span.below = undefined;
    span.above = undefined;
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
