import type { Relation } from '../sql/relation.js';
import { asNumber, asText, firstOf, holds } from '../sql/value.js';

/** What stored fields mean for a span, as SQL. */
export class SpanColumns {
  constructor(private readonly relation: Relation) {}

  /** The first of these fields that an event has, as text that is not empty. */
  text(...names: string[]): string {
    return firstOf(
      names.map((name) => `nullif(${this.relation.steps.name(asText(this.relation.field(name)))}, '')`),
      'string',
    );
  }

  get traceId(): string {
    return asText(this.relation.field('trace.trace_id'));
  }

  get duration(): string {
    return `greatest(${asNumber(this.relation.field('duration_ms'))}, 0)`;
  }

  get isSpan(): string {
    return `${this.text('meta.annotation_type')} IS NULL`;
  }

  get datasetName(): string {
    const { datasets, parameters } = this.relation;
    const cases = datasets.map(({ id, name }) => `WHEN ${id} THEN ${parameters.text(name)}`);
    return cases.length > 0 ? `CASE dataset ${cases.join(' ')} END` : "''";
  }

  get service(): string {
    return `coalesce(${this.text('service.name', 'service_name')}, ${this.datasetName})`;
  }

  get status(): string {
    return this.text('response.status_code', 'http.response.status_code');
  }

  /** The same rule as the page's `isError`. */
  get failed(): string {
    const { number, string, boolean } = this.relation.field('error');
    const flagged = holds([boolean, number && `${number} <> 0`, string && `${string} NOT IN ('', 'false')`]);
    return `(${flagged} OR ${holds([`regexp_full_match(${this.status}, '5[0-9][0-9]')`])})`;
  }
}
