import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type uPlot from 'uplot';
import type { Marker } from '../../src/page-api.js';
import { resolveColor } from '../app/theme.js';
import { counted, formatNumber } from '../ui/format.js';
import { fractionAt, type Period, periodOf } from './buckets.js';
import type { Heat } from './heat.js';
import { MarkerLines } from './markers.js';
import { type Block, Picker } from './picker.js';
import { type Drawing, Plot } from './plot.js';

/** One event must be plain to see beside a cell of thousands, and one failure plainer still. */
const FAINTEST = { plain: 0.25, failing: 0.6 };

export interface HeatPick extends Period {
  min?: number;
  max?: number;
}

interface Props {
  label: string;
  heat: Heat;
  /** The values are logarithms, which `format` turns back. */
  isLogarithmic: boolean;
  format(value: number): string;
  markers: Marker[];
  picked?: HeatPick;
  onPick(pick: Required<HeatPick>): void;
}

function paintHeat(
  { buckets, rows, counts, failures }: Heat,
  context: CanvasRenderingContext2D,
  box: uPlot.BBox,
): void {
  const colors = { plain: resolveColor('var(--heat)'), failing: resolveColor('var(--bad-mark)') };
  const most = Math.log1p(counts.reduce((max, count) => Math.max(max, count), 0));
  const xAt = (time: number): number => Math.round(box.left + fractionAt(buckets, time) * box.width);
  const yAt = (row: number): number => Math.round(box.top + (1 - row / rows) * box.height);
  context.save();
  counts.forEach((count, cell) => {
    if (count === 0) return;
    const kind = failures[cell] ? 'failing' : 'plain';
    const { startTime, endTime } = periodOf(buckets, Math.floor(cell / rows));
    const [left, top] = [xAt(startTime), yAt((cell % rows) + 1)];
    context.fillStyle = colors[kind];
    context.globalAlpha =
      FAINTEST[kind] + ((1 - FAINTEST[kind]) * Math.log1p(failures[cell] || count)) / most;
    context.fillRect(left, top, Math.max(1, xAt(endTime) - left), Math.max(1, yAt(cell % rows) - top));
  });
  context.restore();
}

function sumOf(cells: Float64Array, height: number, { columns, rows }: Block): number {
  let sum = 0;
  for (let column = columns[0]; column <= columns[1]; column++) {
    for (let row = rows[0]; row <= rows[1]; row++) sum += cells[column * height + row] ?? 0;
  }
  return sum;
}

export function Heatmap({ label, heat, isLogarithmic, format, markers, picked, onPick }: Props): VNode {
  const { buckets, min, step, rows } = heat;
  const drawing = useMemo<Drawing>(
    () => ({
      ...buckets,
      valueRange: [min, min + step * rows],
      scale: isLogarithmic ? 'exponents' : undefined,
      format,
      paint: (context, box) => paintHeat(heat, context, box),
    }),
    [heat, isLogarithmic, format],
  );
  const valuesOf = ({ rows: [low, high] }: Block) => ({
    min: min + low * step,
    max: min + (high + 1) * step,
  });
  const heightOf = (value: number | undefined, otherwise: number): number =>
    value === undefined ? otherwise : (value - min) / (step * rows);

  function describe(block: Block): VNode {
    const values = valuesOf(block);
    const failing = sumOf(heat.failures, rows, block);
    return (
      <>
        <span>
          {format(values.min)} – {format(values.max)}
        </span>{' '}
        <span>
          {counted(sumOf(heat.counts, rows, block), 'event')}
          {failing > 0 && `, ${formatNumber(failing)} failing`}
        </span>
      </>
    );
  }

  return (
    <Plot drawing={drawing} height={240}>
      <MarkerLines markers={markers} period={buckets} />
      <Picker
        label={label}
        buckets={buckets}
        rows={rows}
        picked={picked && { ...picked, bottom: heightOf(picked.min, 0), top: heightOf(picked.max, 1) }}
        describe={describe}
        onPick={(period, block) => onPick({ ...period, ...valuesOf(block) })}
      />
    </Plot>
  );
}
