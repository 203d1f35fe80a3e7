import { callerOf, remember } from './location.js';
import { type ClassState, contain, state } from './state.js';
import type { Location, Props, TracedObject, Tracer, TracerOptions } from './types.js';

const { probes } = state;
const CTX = Symbol('ctx');
const LOCATIONS = Symbol('locationsById');
const PARENT = Symbol('parentObject');

function classStateOf(kind: { name: string }): ClassState {
  let known = state.classes.get(kind);
  if (!known) {
    known = { name: kind.name, lastObjectId: 0, locationsById: new Map() };
    state.classes.set(kind, known);
  }
  return known;
}

function describe({ className, objectId, props, ctx }: Tracer): TracedObject {
  return { className, id: objectId, props: props && { ...props }, ctx } as TracedObject;
}

export class EnabledTracer implements Tracer {
  readonly enabled = true;
  readonly objectId: number;
  readonly className: string;
  readonly props: Props | null;
  // Symbols: as plain properties they would make the owner a cycle to JSON, and `#private` ones fail behind a Proxy.
  readonly [CTX]: object;
  readonly [LOCATIONS]: Map<string, Location>;
  [PARENT]: TracedObject | null = null;

  constructor(ctx: object, options: TracerOptions | undefined) {
    const kind = typeof ctx?.constructor === 'function' ? ctx.constructor : Object;
    const classState = classStateOf(kind);
    this.objectId = ++classState.lastObjectId;
    this.className = classState.name;
    this.props = options?.props ?? null;
    this[CTX] = ctx;
    this[LOCATIONS] = classState.locationsById;
    this.setParent(options?.parent);
  }

  get ctx(): object {
    return this[CTX];
  }

  setParent(parent: Tracer | null | undefined): void {
    this[PARENT] = parent?.enabled ? describe(parent) : null;
  }

  trace(idOrProps?: string | Props, propsAfterId?: Props): void {
    const { emit } = probes;
    // A listener that uses a probed class would otherwise call itself for ever.
    if (emit === undefined || state.inProbeListener) return;
    state.inProbeListener = true;
    try {
      const id = typeof idOrProps === 'string' ? idOrProps : null;
      const props = typeof idOrProps === 'string' ? propsAfterId : idOrProps;
      const { functionName, filename, line, column } = this.locate(id);
      emit({
        id,
        object: describe(this),
        parentObject: this[PARENT],
        caller: { functionName, filename, line, column, props: props && { ...props } },
      });
    } catch (error) {
      contain(error);
    } finally {
      state.inProbeListener = false;
    }
  }

  private locate(id: string | null): Location {
    const { trace } = EnabledTracer.prototype;
    if (id === null) return callerOf(trace);
    return this[LOCATIONS].get(id) ?? remember(this[LOCATIONS], id, callerOf(trace));
  }
}

class DisabledTracer implements Tracer {
  readonly enabled = false;
  readonly objectId = null;
  readonly className = null;
  readonly props = null;
  readonly ctx = null;
  trace(): void {}
  setParent(): void {}
}

export const disabledTracer: Tracer = new DisabledTracer();
