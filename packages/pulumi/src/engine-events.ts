// The parts of Pulumi's engine events that are read. A test holds them to the types in @pulumi/pulumi, which
// users then need not have in any one version. Inputs, outputs and resource ids are left out on purpose.

export interface ResourceState {
  parent?: string;
  custom?: boolean;
}

export interface StepMetadata {
  op: string;
  urn: string;
  type?: string;
  old?: ResourceState | null;
  new?: ResourceState | null;
  keys?: string[] | null;
  diffs?: string[] | null;
  detailedDiff?: Record<string, { diffKind: string }> | null;
  logical?: boolean;
}

export interface StepEvent {
  metadata: StepMetadata;
  planning?: boolean;
}

export interface Summary {
  maybeCorrupt?: boolean;
  durationSeconds?: number;
  resourceChanges?: Partial<Record<string, number>> | null;
  /** Sent by newer engines. */
  isPreview?: boolean;
  /** Sent by newer engines. */
  result?: string;
}

export interface EngineEvent {
  /** Whole Unix seconds. */
  timestamp: number;
  preludeEvent?: { config?: Record<string, string> | null };
  resourcePreEvent?: StepEvent;
  resOutputsEvent?: StepEvent;
  resOpFailedEvent?: { metadata: StepMetadata; status: number };
  diagnosticEvent?: { urn?: string; message: string; severity: string; ephemeral?: boolean };
  policyEvent?: { resourceUrn?: string; message: string; policyName: string; enforcementLevel: string };
  summaryEvent?: Summary;
  /** Sent by newer engines, for an error of the engine's own. */
  errorEvent?: { error: string };
}
