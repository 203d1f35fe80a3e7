import type { ByteWriter } from '../byte-writer.js';
import type { Origin } from './resource.js';
import type { Span } from './span.js';

/** One of OTLP's two forms of an ExportTraceServiceRequest. */
export interface Encoding {
  contentType: string;
  writeSpan(out: ByteWriter, span: Span): void;
  /** The request for spans that `writeSpan` wrote. */
  frame(spansByOrigin: Map<Origin, Buffer[]>): Buffer;
}
