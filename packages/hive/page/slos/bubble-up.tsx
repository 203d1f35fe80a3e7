import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { BubbleUp, BubbleUpField, BubbleUpValue, Filter } from '../../src/page-api.js';
import { filterFor } from '../query/pick.js';
import { formatFor } from '../query/scales.js';
import { clip, formatPercent, valueLabel } from '../ui/format.js';
import { Meter } from '../ui/meter.js';

const FIRST_FIELDS = 6;
const VALUES_SHOWN = 5;

type LinkTo = (filters: Filter[]) => string;

function filtersFor(column: string, { value, range }: BubbleUpValue): Filter[] {
  if (!range) return [filterFor(column, value)];
  return [
    { column, op: '>=', value: range.min },
    { column, op: '<', value: range.max },
  ];
}

function Share({ kind, share }: { kind: 'failing' | 'passing'; share: number }): VNode {
  return (
    <span class={`share ${kind}`}>
      <Meter fraction={share} />
      {share > 0 && share < 0.01 ? '<1%' : formatPercent(share * 100, 0)}
      <span class="unseen"> of {kind} events </span>
    </span>
  );
}

function FieldCard({
  field: { name, usedBySli, values },
  linkTo,
}: {
  field: BubbleUpField;
  linkTo: LinkTo;
}): VNode {
  const format = formatFor({}, { op: 'MAX', column: name });
  return (
    <li class="bubble">
      <div class="row">
        <h3 class="grow">
          <bdi>{clip(name, 80)}</bdi>
        </h3>
        {usedBySli && <span class="badge">in the SLI</span>}
      </div>
      {values.slice(0, VALUES_SHOWN).map((each, index) => {
        const label = each.range
          ? `${format(each.range.min)} – ${format(each.range.max)}`
          : valueLabel(each.value);
        return (
          <a key={index} href={linkTo(filtersFor(name, each))} title={label}>
            <bdi>{label}</bdi> <Share kind="failing" share={each.badShare} />
            <Share kind="passing" share={each.goodShare} />
          </a>
        );
      })}
    </li>
  );
}

function whyNothing({ good, bad }: BubbleUp): string {
  if (bad === 0) return 'No event failed in this time, so there is nothing to explain.';
  return good === 0
    ? 'No event passed in this time, so there is nothing to compare with.'
    : 'No field sets the failing events apart.';
}

export function BubbleUpFields({ bubbleUp, linkTo }: { bubbleUp: BubbleUp; linkTo: LinkTo }): VNode {
  const [showsAll, setShowsAll] = useState(false);
  const { fields } = bubbleUp;
  if (fields.length === 0) return <p class="empty muted">{whyNothing(bubbleUp)}</p>;
  return (
    <div>
      <ol class="bubbles">
        {fields.slice(0, showsAll ? undefined : FIRST_FIELDS).map((field) => (
          <FieldCard key={field.name} field={field} linkTo={linkTo} />
        ))}
      </ol>
      {fields.length > FIRST_FIELDS && (
        <button type="button" class="link more" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer' : `Show all ${fields.length} fields`}
        </button>
      )}
    </div>
  );
}
