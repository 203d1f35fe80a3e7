import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Calculation, calculationKey, type QueryAnswer } from '../../src/page-api.js';
import { bucketsOf } from '../charts/buckets.js';
import { heatOf } from '../charts/heat.js';
import { Heatmap } from '../charts/heatmap.js';
import { LineChart } from '../charts/line-chart.js';
import { MarkerList } from '../charts/markers.js';
import { clip } from '../ui/format.js';
import { type Picked, periodOfPicked } from './pick.js';
import { baseOf, formatFor } from './scales.js';
import { groupId, groupOf, linesOf } from './series.js';

const TOTALS = ['COUNT', 'COUNT_DISTINCT', 'SUM', 'CONCURRENCY'];

interface Props {
  answer: QueryAnswer;
  picked: Picked;
  onPick(picked: Picked): void;
  onOtherScale(column: string): void;
}

function HeatmapFigure({
  answer,
  picked,
  onPick,
  onOtherScale,
  calculation,
}: Props & { calculation: Calculation }): VNode {
  const { query, data, markers } = answer;
  const { column = '' } = calculation;
  const key = calculationKey(calculation);
  const only = picked.group && groupId(picked.group);
  const heat = useMemo(() => {
    const buckets = bucketsOf(answer, answer.granularityMs);
    return heatOf(buckets, data.series, key, (row) =>
      !only || groupId(groupOf(row, query.breakdowns)) === only ? 'plain' : undefined,
    );
  }, [answer, key, only]);
  const period = periodOfPicked(picked);
  const base = baseOf(query, column);
  const title = clip(calculationKey({ ...calculation, column: base ?? column }));
  return (
    <figure class="whole-row">
      <figcaption class="row">
        <bdi class="grow">{title}</bdi>
        <button
          type="button"
          class="small"
          aria-pressed={base !== undefined}
          title="A log scale leaves out zero and below"
          onClick={() => onOtherScale(column)}
        >
          Log scale
        </button>
      </figcaption>
      {heat ? (
        <Heatmap
          label={title}
          heat={heat}
          isLogarithmic={base !== undefined}
          format={formatFor(query, calculation)}
          markers={markers}
          picked={period && { ...period, ...(picked.valueRange?.column === column && picked.valueRange) }}
          onPick={({ min, max, ...times }) =>
            onPick({ group: picked.group, ...times, valueRange: { column, min, max } })
          }
        />
      ) : (
        <p class="empty muted">None of these events has a number there.</p>
      )}
    </figure>
  );
}

function LineFigure({
  answer,
  picked,
  onPick,
  name,
  calculation,
}: Props & { name: string; calculation?: Calculation }): VNode {
  const only = picked.group && groupId(picked.group);
  const data = useMemo(() => {
    const buckets = bucketsOf(answer, answer.granularityMs);
    const lines = linesOf(answer, buckets, name, TOTALS.includes(calculation?.op ?? ''), picked.group);
    return { buckets, lines, format: formatFor(answer.query, calculation) };
  }, [answer, name, only]);
  return (
    <figure>
      <figcaption>
        <bdi>{clip(name)}</bdi>
      </figcaption>
      <LineChart
        label={clip(name)}
        data={data}
        markers={answer.markers}
        picked={periodOfPicked(picked)}
        onPick={(period) => onPick({ group: picked.group, ...period })}
      />
    </figure>
  );
}

export function Charts(props: Props): VNode {
  const { calculations = [], formulas = [] } = props.answer.query;
  return (
    <>
      <div class="figures">
        {calculations.map((calculation, index) =>
          calculation.op === 'HEATMAP' ? (
            <HeatmapFigure key={index} {...props} calculation={calculation} />
          ) : (
            <LineFigure key={index} {...props} name={calculationKey(calculation)} calculation={calculation} />
          ),
        )}
        {formulas.map(({ name }) => (
          <LineFigure key={name} {...props} name={name} />
        ))}
      </div>
      <MarkerList markers={props.answer.markers} />
    </>
  );
}
