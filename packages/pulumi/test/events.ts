export const STACK = 'urn:pulumi:dev::shop::pulumi:pulumi:Stack::shop-dev';
export const urn = (name: string) => `urn:pulumi:dev::shop::my:index:Site$aws:s3/bucket:Bucket::${name}`;

export function step(op: string, name: string, { parent = STACK, custom = true, ...rest } = {}) {
  const state = name === 'stack' ? { parent: '' } : { parent, custom };
  const sides = op.startsWith('delete') ? { old: state, new: null } : { old: null, new: state };
  return { metadata: { op, urn: name === 'stack' ? STACK : urn(name), ...sides, ...rest } };
}

export const prelude = (config = {}) => ({ preludeEvent: { config } });
export const pre = (...args: Parameters<typeof step>) => ({ resourcePreEvent: step(...args) });
export const outputs = (...args: Parameters<typeof step>) => ({ resOutputsEvent: step(...args) });
export const failed = (...args: Parameters<typeof step>) => ({
  resOpFailedEvent: { ...step(...args), status: 1 },
});
export const both = (...args: Parameters<typeof step>) => [pre(...args), outputs(...args)];
export const summary = (more = {}) => ({
  summaryEvent: { maybeCorrupt: false, resourceChanges: {}, ...more },
});
export const diagnostic = (severity: string, message: string, about?: string) => ({
  diagnosticEvent: { severity, message, urn: about },
});

/** `parent > child` for each span, where a span is `service name`. */
export function treeOf(events: Record<string, unknown>[]): string[] {
  const spans = events.filter((event) => event['trace.span_id']);
  const labels = new Map(spans.map((span) => [span['trace.span_id'], `${span.service_name} ${span.name}`]));
  return spans
    .map((span) =>
      `${labels.get(span['trace.parent_id']) ?? ''} > ${labels.get(span['trace.span_id'])}`.trim(),
    )
    .sort();
}
