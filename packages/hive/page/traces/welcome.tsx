import type { VNode } from 'preact';
import { useStatus } from '../app/status.js';
import { CopyButton } from '../ui/controls.js';

function Snippet({ label, text }: { label: string; text: string }): VNode {
  return (
    <div class="snippet">
      <pre>{text}</pre>
      <CopyButton label={label} text={text} />
    </div>
  );
}

export function Welcome(): VNode {
  const { keyRequired } = useStatus();
  const { origin } = location;
  const writeKey = keyRequired ? ', writeKey: process.env.WAGGLE_KEY' : '';
  const otlp = [
    `OTEL_EXPORTER_OTLP_ENDPOINT=${origin}`,
    'OTEL_EXPORTER_OTLP_PROTOCOL=http/protobuf',
    ...(keyRequired ? ['OTEL_EXPORTER_OTLP_HEADERS=x-honeycomb-team=$WAGGLE_KEY'] : []),
  ];
  return (
    <section class="card stack welcome">
      <h1>No traces yet</h1>
      <p>Make this the first line of your app, then send the app a request.</p>
      <Snippet
        label="Copy the line"
        text={`require('@waggle/beeline')({ apiHost: '${origin}', dataset: 'my-service'${writeKey} })`}
      />
      <p>An app that already uses OpenTelemetry needs only these in its environment.</p>
      <Snippet label="Copy the variables" text={otlp.join('\n')} />
      <p class="muted row">
        <i class="spinner" /> Listening. The first trace will appear here by itself.
      </p>
    </section>
  );
}
