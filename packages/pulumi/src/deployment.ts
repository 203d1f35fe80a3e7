import type { EngineEvent, StepMetadata, Summary } from './engine-events.js';
import { Secrets } from './secrets.js';
import { type Notice, Steps } from './steps.js';

const MAX_MESSAGES = 100;

const isText = (value: unknown): value is string => typeof value === 'string';

function checked(metadata: StepMetadata | undefined): StepMetadata {
  if (!metadata || !isText(metadata.urn) || !isText(metadata.op))
    throw new TypeError('a resource event has no metadata with an op and a urn');
  const { op, urn, type, logical, detailedDiff } = metadata;
  const state = (side: StepMetadata['new']) => side && { parent: side.parent, custom: side.custom };
  const names = (list: unknown) => (Array.isArray(list) ? list.filter(isText) : undefined);
  // A copy, so that inputs and outputs are not held for the length of the run.
  return {
    op,
    urn,
    type,
    logical,
    detailedDiff,
    keys: names(metadata.keys),
    diffs: names(metadata.diffs),
    old: state(metadata.old),
    new: state(metadata.new),
  };
}

/** What the engine's events have said so far. Spans are made at the end, when parents and errors are all known. */
export class Deployment {
  readonly steps = new Steps();
  readonly secrets = new Secrets();
  readonly config: Record<string, string> = {};
  /** Those that concern no one resource. */
  readonly errors: string[] = [];
  readonly warnings: Notice[] = [];
  runStart: number | undefined;
  runEnd: number | undefined;
  summary: Summary | undefined;
  isPreview = false;
  /** The time of the latest event. Time never goes back. */
  latest: number;

  constructor(readonly start: number) {
    this.latest = start;
  }

  /** Throws if the event is malformed. Kinds of event that it does not know are skipped. */
  add(event: EngineEvent, at: number): void {
    const time = Math.max(at, this.latest);
    this.latest = time;
    const { preludeEvent, resourcePreEvent, resOutputsEvent, resOpFailedEvent, summaryEvent } = event;
    if (preludeEvent) this.#begin(preludeEvent.config ?? {});
    if (preludeEvent || resourcePreEvent || resOutputsEvent || resOpFailedEvent || summaryEvent)
      this.runStart ??= time;
    if (resourcePreEvent) {
      this.steps.start(checked(resourcePreEvent.metadata), time);
      this.isPreview = resourcePreEvent.planning === true;
    }
    if (resOutputsEvent) this.steps.end(checked(resOutputsEvent.metadata), time);
    if (resOpFailedEvent)
      this.steps.end(checked(resOpFailedEvent.metadata), time).failure = resOpFailedEvent.status ?? 0;
    if (summaryEvent) {
      this.summary = summaryEvent;
      this.runEnd = time;
      this.isPreview = summaryEvent.isPreview ?? this.isPreview;
    }
    this.#addMessages(event);
  }

  #begin(config: Record<string, string>): void {
    this.steps.startRun();
    this.summary = undefined;
    this.runEnd = undefined;
    for (const [key, value] of Object.entries(config)) {
      // The namespace is what keeps a key from replacing one of the span's own fields.
      const name = key.includes(':') ? key : `config:${key}`;
      this.config[name] = this.secrets.maskConfig(key, isText(value) ? value : JSON.stringify(value));
    }
  }

  /** Info and debug messages are the program's own output, where anything may be printed, so they stay out. */
  #addMessages({ diagnosticEvent, policyEvent, errorEvent }: EngineEvent): void {
    if (diagnosticEvent?.severity === 'error') this.#note(true, diagnosticEvent.message, diagnosticEvent.urn);
    if (diagnosticEvent?.severity === 'warning' && !diagnosticEvent.ephemeral)
      this.#note(false, diagnosticEvent.message, diagnosticEvent.urn);
    if (errorEvent) this.#note(true, errorEvent.error, undefined);
    if (policyEvent) {
      const { enforcementLevel, policyName, message, resourceUrn } = policyEvent;
      this.#note(enforcementLevel === 'mandatory', `${policyName}: ${message}`, resourceUrn);
    }
  }

  #note(isError: boolean, text: string, urn: string | undefined): void {
    const time = this.latest;
    const message = this.secrets.cleanMessage(String(text ?? '')) || 'no message';
    let step = isText(urn) && urn ? this.steps.concerning(urn) : undefined;
    // A resource whose inputs are refused fails before any operation on it begins.
    if (!step && isError && isText(urn) && urn) step = this.steps.end({ op: 'check', urn }, time);
    const { errors, warnings } = step ?? this;
    if (isError && errors.length < MAX_MESSAGES) errors.push(message);
    if (!isError && warnings.length < MAX_MESSAGES) warnings.push({ time, message });
  }
}
