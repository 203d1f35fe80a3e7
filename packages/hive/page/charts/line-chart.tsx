import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Marker } from '../../src/page-api.js';
import { Swatch } from '../ui/controls.js';
import { type Buckets, middlesOf, type Period } from './buckets.js';
import { MarkerLines } from './markers.js';
import { type Block, Picker } from './picker.js';
import { type Drawing, type Line, Plot } from './plot.js';

const LINES_IN_TIP = 8;

/** Memoise it, as a `Drawing`. */
export interface LineData extends Pick<Drawing, 'valueRange' | 'format'> {
  buckets: Buckets;
  lines: Line[];
}

interface Props {
  label: string;
  data: LineData;
  markers?: Marker[];
  picked?: Period;
  onPick?(period: Period): void;
}

export function LineChart({ label, data, markers = [], picked, onPick }: Props): VNode {
  const { buckets, lines, format } = data;
  const drawing = useMemo(() => ({ ...data, ...buckets, times: middlesOf(buckets) }), [data, buckets]);

  function describe({ columns: [first, last] }: Block): VNode[] | undefined {
    if (first !== last) return undefined;
    const present = lines.flatMap((line) => {
      const value = line.values[first] ?? null;
      return value === null ? [] : { line, value };
    });
    if (present.length === 0) return [<span key="none">No events</span>];
    return present
      .sort((a, b) => b.value - a.value)
      .slice(0, LINES_IN_TIP)
      .map(({ line, value }) => (
        <div class="tip-row" key={lines.indexOf(line)}>
          <Swatch color={line.color} />
          <bdi>{line.label}</bdi> <b>{format(value)}</b>
        </div>
      ));
  }

  return (
    <Plot drawing={drawing} height={200}>
      <MarkerLines markers={markers} period={buckets} />
      <Picker
        label={label}
        buckets={buckets}
        picked={picked && { ...picked, bottom: 0, top: 1 }}
        describe={describe}
        onPick={onPick && ((period) => onPick(period))}
      />
    </Plot>
  );
}
